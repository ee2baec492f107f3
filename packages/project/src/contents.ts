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

function mainPageOf(pages: Entry[], modules: ModuleEntry[], { mainPage }: ProjectSettings): Entry | undefined {
  const named = [...pages, ...modules].find(
    ({ kind, name, file }) => name === mainPage || (kind === 'page' && file === mainPage),
  )
  return named ?? pages.find(({ name }) => /^README(?:\.\w+)?$/i.test(name))
}

export function contentsOf(files: readonly ProjectFile[], options: ProjectOptions, comments: Comments): Contents {
  const { settings = {}, onWarning } = options
  const onTooLong = (place: Place): void =>
    onWarning?.(warningAt(place.file, place, 'nesting-too-deep', 'This name is too long to be documented'))
  const namespaces = merge(files, settings.visibility === 'nodoc', onTooLong)
  const entries = new Entries(comments)
  const data = new Map<string, ModuleData>()
  const modules = namespaces
    .filter((namespace) => namespace.isShown)
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .map((namespace) => {
      const members = shownMembers(namespace, settings)
      const module = moduleData(namespace, members)
      data.set(module.name, module)
      return entries.module(namespace, module, members)
    })
  const pages = files.filter(({ source }) => !source).map((file) => entries.page(file, pageName(file.path, settings)))
  return {
    modules,
    data,
    pages,
    mainPage: mainPageOf(pages, modules, settings),
    everyModule: () => namespaces.map((namespace) => moduleData(namespace, namespace.members)),
  }
}
