export { type CheckOptions, checkProject } from '@rdoc-markup/check'
export type { Plugin, PluginApi } from '@rdoc-markup/node/plugins'
export { type ReadProjectOptions, readProject } from '@rdoc-markup/node/read-project'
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
