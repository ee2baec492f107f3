export { nodePrism } from '@rdoc-markup/node/prism'
export { type FoundFiles, findProjectFiles } from './find.js'
export type { ReadProjectOptions } from './options.js'
export { readProject, refreshProject } from './read-project.js'
