export { type CheckOptions, checkProject } from '@rdoc-markup/check'
export type {
  Access,
  Comment,
  Coverage,
  Entry,
  Mixin,
  ModuleEntry,
  Project,
  ProjectSettings,
  ProjectWarning,
  Section,
  Visibility,
} from '@rdoc-markup/project'
export { type ReadProjectOptions, readProject } from '@rdoc-markup/read-project'
