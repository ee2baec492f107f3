import { type ModuleData, pageReference, Store } from '@rdoc-markup/store'
import type { Comments } from './comments.js'
import { Entries, moduleData } from './entries.js'
import { isInside, nameOf, parentOf } from './files/paths.js'
import type { YardOptions } from './files/yard-options.js'
import { merge } from './merge/merge.js'
import { type Member, type Namespace, type Place, withAllInside } from './merge/records.js'
import { warningAt } from './project-file.js'
import { ProjectTags } from './tags/project-tags.js'
import type { Entry, ModuleEntry, ProjectFile, ProjectSettings, ProjectWarning, Visibility } from './types.js'

/** What a project shows. */
export interface Contents {
  modules: ModuleEntry[]
  data: Map<string, ModuleData>
  pages: Entry[]
  mainPage: Entry | undefined
  /** Only a page that is named as the main one gives up its own address for `index.html`. */
  indexPage: string | undefined
  problems: ProjectWarning[]
  /** With all that is hidden. */
  everything(): Store
}

const RANKS = { public: 0, protected: 1, private: 2, nodoc: 2 }

const isVisible = (visibility: Visibility, { visibility: least = 'protected' }: ProjectSettings): boolean =>
  RANKS[visibility] <= RANKS[least]

function shownMembers({ members }: Namespace, settings: ProjectSettings): Member[] {
  return members.filter(({ nodoc, forced, visibility }) => !nodoc && (forced || isVisible(visibility, settings)))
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

/** With the aliases whose original is hidden or unknown. */
const everyMember = ({ members, waitingAliases }: Namespace): Member[] =>
  members.concat([...waitingAliases.values()].flat())

export function contentsOf(
  files: readonly ProjectFile[],
  settings: ProjectSettings,
  comments: Comments,
  yard: YardOptions | undefined,
): Contents {
  const tags = new ProjectTags(files, comments, yard)
  const tooLong = new Map<ProjectFile, Place>()
  const ownerless: ProjectWarning[] = []
  const namespaces = merge(
    files,
    settings.visibility === 'nodoc',
    tags.declare,
    (place) => tooLong.set(place.file, place),
    (file, call) =>
      ownerless.push({
        code: 'unknown-owner',
        message: 'The class or module of this definition cannot be found',
        fix: 'Say what its variable holds in a comment, such as /* mShop = rb_define_module("Shop"); */',
        position: comments.textOf(file).span(call.start, call.end),
        file: file.shown,
      }),
  )
  const problems = Array.from(tooLong, ([file, place]) => ({
    ...warningAt(file, place, 'nesting-too-deep', 'This name is too long to be documented'),
    file: file.shown,
  }))
  let everything: Store | undefined
  const storeOfEverything = (): Store => {
    everything ??= Store.fromJSON({
      modules: namespaces.map((namespace) => moduleData(namespace, everyMember(namespace))),
    })
    return everything
  }
  tags.expandCopies(namespaces, storeOfEverything)
  if (settings.visibility !== 'nodoc') tags.hide(namespaces)
  for (const namespace of withAllInside(namespaces, ({ visibility }) => !isVisible(visibility, settings)))
    namespace.isShown = false
  const entries = new Entries(comments, tags)
  const data = new Map<string, ModuleData>()
  const modules = namespaces
    .filter((namespace) => namespace.isShown)
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .map((namespace) => {
      const members = shownMembers(namespace, settings)
      for (const member of members) entries.fileByStatus(member)
      const module = moduleData(namespace, members)
      data.set(module.name, module)
      return entries.module(namespace, module, members)
    })
  const mainName = settings.mainPage && pageName(settings.mainPage, settings)
  const pages = inOrder(files, settings).map((file) => entries.page(file, pageName(file.path, settings), mainName))
  return {
    modules,
    data,
    pages,
    problems: [...problems, ...ownerless, ...tags.problems],
    mainPage: [...pages, ...modules].find(({ name }) => name === mainName) ?? readmeOf(pages),
    indexPage: pages.find(({ name }) => name === mainName)?.name,
    everything: storeOfEverything,
  }
}
