import type { ModuleData } from '@rdoc-markup/store'
import type { Comments, ProjectOptions } from './comments.js'
import { Entries, moduleData } from './entries.js'
import { merge } from './merge/merge.js'
import type { Member, Namespace, Place } from './merge/records.js'
import { warningAt } from './project-file.js'
import type { Entry, ModuleEntry, ProjectFile, ProjectSettings } from './types.js'

/** What a project shows. */
export interface Contents {
  modules: ModuleEntry[]
  data: Map<string, ModuleData>
  pages: Entry[]
  mainPage: Entry | undefined
  /** Only a page that is named as the main one gives up its own address for `index.html`. */
  indexPage: string | undefined
  /** With all that is hidden. */
  everyModule(): ModuleData[]
}

const RANKS = { public: 0, protected: 1, private: 2, nodoc: 2 }

function shownMembers({ members }: Namespace, { visibility: least = 'protected' }: ProjectSettings): Member[] {
  return members.filter(({ nodoc, forced, visibility }) => !nodoc && (forced || RANKS[visibility] <= RANKS[least]))
}

function pageName(path: string, { pageDir }: ProjectSettings): string {
  const folder = pageDir?.replace(/^\.\/|\/$/g, '')
  return folder && path.startsWith(`${folder}/`) ? path.slice(folder.length + 1) : path
}

function mainPageOf(pages: Entry[], modules: ModuleEntry[], wanted: string | undefined): Entry | undefined {
  const named = [...pages, ...modules].find(({ name }) => name === wanted)
  return named ?? pages.find(({ name }) => /^README(?:\.\w+)?$/i.test(name))
}

/** With the aliases whose original is hidden or unknown. */
const everyMember = ({ members, waitingAliases }: Namespace): Member[] =>
  members.concat([...waitingAliases.values()].flat())

export function contentsOf(files: readonly ProjectFile[], options: ProjectOptions, comments: Comments): Contents {
  const { settings = {}, onWarning } = options
  const tooLong = new Map<ProjectFile, Place>()
  const namespaces = merge(files, settings.visibility === 'nodoc', (place) => tooLong.set(place.file, place))
  for (const place of tooLong.values())
    onWarning?.(warningAt(place.file, place, 'nesting-too-deep', 'This name is too long to be documented'))
  const entries = new Entries(comments)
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
  const mainName = settings.mainPage && pageName(settings.mainPage.replace(/^\.\//, ''), settings)
  const pages = files
    .filter(({ source }) => !source)
    .map((file) => entries.page(file, pageName(file.path, settings), mainName))
  return {
    modules,
    data,
    pages,
    mainPage: mainPageOf(pages, modules, mainName),
    indexPage: pages.find(({ name }) => name === mainName)?.name,
    everyModule: () => namespaces.map((namespace) => moduleData(namespace, everyMember(namespace))),
  }
}
