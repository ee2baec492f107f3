// The stages of a project in their order. Each takes the results before it, and knows nothing of those after it.
import { wrongArgument } from '@rdoc-markup/markup'
import { Comments } from './comments/comments.js'
import { definitionsIn } from './comments/definitions.js'
import { Expansion } from './comments/expansion.js'
import { chooseShown } from './entries/hiding.js'
import { kinshipIn } from './entries/kinship.js'
import { merge } from './entries/merge.js'
import { type ProjectFile, ProjectFiles } from './files/project-file.js'
import type { Workspace } from './files/workspace.js'
import { Links } from './pages/links.js'
import { SiteMap } from './pages/site-map.js'
import type { ProjectWarning } from './settings/options.js'
import { contentsOf } from './texts/contents.js'
import { Project } from './texts/project.js'

/** The results of all stages. The checker, the sites, ri data, migration and editors work from this. */
export interface Model {
  workspace: Workspace
  files: ProjectFiles
  comments: Comments
  project: Project
  siteMap: SiteMap
  links: Links
  /** What went wrong between the files. */
  problems: ProjectWarning[]
}

const models = new WeakMap<Project, Model>()

/** The `comments` of an earlier model save reading those of the same files again. */
export function modelOf(workspace: Workspace, read: readonly ProjectFile[], comments = new Comments(workspace)): Model {
  const problems: ProjectWarning[] = []
  const files = new ProjectFiles(read)
  const expansion = new Expansion(files.all, problems)
  const definitions = definitionsIn(files, comments, expansion, kinshipIn(files.all), problems)
  const namespaces = merge(definitions, workspace.project.visibility === 'nodoc', problems)
  chooseShown(namespaces, comments)
  const documented = files.all.filter(({ reach }) => reach !== 'signatures')
  const project = new Project(contentsOf(namespaces, documented, comments, expansion), workspace.project)
  const siteMap = new SiteMap(project, workspace, files)
  const links = new Links({ workspace, files, comments, siteMap })
  const model = { workspace, files, comments, project, siteMap, links, problems }
  models.set(project, model)
  return model
}

/** Users hold only the Project, and the public functions that they give it to need the rest. */
export function modelBehind(project: Project): Model {
  const model = models.get(project)
  if (!model) throw wrongArgument('project', 'the awaited result of readProject()', project)
  return model
}

/** The same with these files changed or added. */
export function withFiles({ workspace, files, comments }: Model, changed: readonly ProjectFile[]): Model {
  return modelOf(workspace, [...files.all, ...changed], comments)
}
