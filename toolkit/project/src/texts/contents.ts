import { type ModuleData, Modules, type NameSource, pageReference, type Store, sourceOf } from '@rdoc-markup/store'
import type { Comments } from '../comments/comments.js'
import type { Expansion } from '../comments/expansion.js'
import { isInside, nameOf, parentOf } from '../disk/paths.js'
import { moduleData, storeOfEverything } from '../entries/module-data.js'
import type { Namespace } from '../entries/records.js'
import type { ProjectFile } from '../files/project-file.js'
import type { ProjectSettings } from '../settings/options.js'
import { Entries } from './entries.js'
import { Finisher } from './finish.js'
import { overrideFinder } from './overrides.js'
import type { Entry, ModuleEntry } from './types.js'

/** What a project shows. */
export interface Contents {
  names: NameSource
  modules: ModuleEntry[]
  pages: Entry[]
  mainPage: Entry | undefined
  /** With all that is hidden. */
  everything(): Store
}

/** What a page is published as. Those in `page_dir` stand at the top. */
export function pageName(path: string, { pageDir }: ProjectSettings): string {
  return pageDir && path.startsWith(`${pageDir}/`) ? path.slice(pageDir.length + 1) : path
}

/** The pages. Of two with one address the first wins, and that must be the one in `page_dir`. */
function inOrder(files: readonly ProjectFile[], settings: ProjectSettings): ProjectFile[] {
  const pages = files.filter(({ source }) => !source)
  const addressOf = ({ path }: ProjectFile): string => pageReference(pageName(path, settings)).url
  const isMoved = ({ path }: ProjectFile): boolean => pageName(path, settings) !== path
  const taken = new Set(pages.filter(isMoved).map(addressOf))
  const loses = (page: ProjectFile): number => Number(!isMoved(page) && taken.has(addressOf(page)))
  return taken.size > 0 ? pages.sort((first, second) => loses(first) - loses(second)) : pages
}

/** Without a README at the top, the one in the folder that holds all pages will do. */
function readmeOf(pages: Entry[]): Entry | undefined {
  const readmes = pages.filter(({ name }) => /^README(?:\.\w+)?$/i.test(nameOf(name)))
  const depthOf = ({ name }: Entry): number => name.split('/').length
  const [first] = readmes.sort((one, other) => depthOf(one) - depthOf(other))
  const folder = parentOf(first?.name ?? '')
  return folder === '' || pages.every(({ name }) => isInside(folder, name)) ? first : undefined
}

export function contentsOf(
  namespaces: readonly Namespace[],
  files: readonly ProjectFile[],
  comments: Comments,
  expansion: Expansion,
): Contents {
  const settings = comments.workspace.project
  let store: Store | undefined
  const everything = (): Store => (store ??= storeOfEverything(namespaces))
  const pageFiles = inOrder(files, settings)
  const finisher = new Finisher(namespaces, pageFiles, everything, comments, expansion)
  const shown = namespaces.filter(({ isShown }) => isShown).sort((a, b) => (a.name < b.name ? -1 : 1))
  const members = shown.map((namespace) => namespace.members.filter(({ isShown }) => isShown))
  // TomDoc files a method under its status, such as `Public`.
  for (const member of members.flat()) {
    const comment = member.kind === 'method' && member.comment && finisher.of(member.comment)
    if (comment && comment.format === 'tomdoc') member.section ??= comment.document.status
  }
  const data = shown.map((namespace, index) => moduleData(namespace, members[index] ?? []))
  const mainName = settings.mainPage && pageName(settings.mainPage, settings)
  const pageNames = pageFiles.map(({ path }) => pageName(path, settings))
  // Only a page that is named as the main one gives up its own address for `index.html`.
  const names = sourceOf({ modules: data, pages: pageNames, mainPage: pageNames.find((name) => name === mainName) })
  const entries = new Entries(finisher, overrideFinder(shown, new Modules(names)))
  const modules = shown.map((namespace, index) =>
    entries.module(namespace, data[index] as ModuleData, members[index] ?? []),
  )
  const pages = pageFiles.map((file) => entries.page(file, pageName(file.path, settings), mainName))
  const mainPage = [...pages, ...modules].find(({ name }) => name === mainName) ?? readmeOf(pages)
  return { names, modules, pages, mainPage, everything }
}
