export { DOCUMENT_FILE } from './document-file.js'
export { type FoundFiles, findProjectFiles } from './find.js'
export type { ReadProjectOptions } from './options.js'
export { readCoverage, readProject, refreshProject } from './read-project.js'
