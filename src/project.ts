export { type CheckOptions, checkProject } from '@rdoc-markup/check'
export { readProject } from '@rdoc-markup/node/read-project'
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
  ReadProjectOptions,
  Section,
  Visibility,
} from '@rdoc-markup/project'
