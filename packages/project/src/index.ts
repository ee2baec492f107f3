export type { ProjectOptions } from './comments.js'
export { Project } from './project.js'
export { problemsOf, projectFile } from './project-file.js'
export type * from './types.js'
