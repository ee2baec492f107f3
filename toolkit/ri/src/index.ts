// ri data is a folder of Marshal files: one for each class, method and page, and an index. `records.ts` lays each out,
// and `stored-tree.ts` turns its text into RDoc's tree. The store package, which reads such folders, owns their paths.
import { dump } from '@hyrious/marshal'
import { createDocument } from '@rdoc-markup/markup'
import {
  type Entry,
  FileNames,
  type Model,
  type ModuleEntry,
  type Project,
  type ProjectWarning,
} from '@rdoc-markup/project'
import { memberFile, moduleFile, pageFile } from '@rdoc-markup/store/ri'
import { Records } from './records.js'

/** Further aliases of one class list no members and have no text, or the data would grow with aliases times members. */
const MOST_COPIES = 16

/** A class once more under each constant that names it. The index leads ri from there to the files of its methods. */
function classAliasesOf(project: Project): ModuleEntry[] {
  const modules = new Map(project.modules().map((module) => [module.name, module]))
  const copies = new Map<ModuleEntry, number>()
  return project.entries().flatMap(({ kind, name, shortName, aliasOf = '', file, line }) => {
    const module = modules.get(aliasOf)
    if (kind !== 'constant' || !module || modules.has(name)) return []
    const count = (copies.get(module) ?? 0) + 1
    copies.set(module, count)
    const empty = { members: [], sections: [], mixins: [], includes: [], prepends: [], extends: [], files: [file] }
    const rest = count > MOST_COPIES && { ...empty, document: createDocument([]) }
    return [{ ...module, name: name.replace(/^Object::/, ''), shortName, aliasOf, file, line, ...rest }]
  })
}

/** A project's ri data: the content of each file by its path, and the names that have none. */
export function riFilesOf(model: Model): { files: Map<string, Uint8Array>; problems: ProjectWarning[] } {
  const { project } = model
  const records = new Records(model)
  const names = new FileNames()
  const files = new Map<string, Uint8Array>()
  const add = (path: string, entry: Entry, make: () => unknown): boolean => {
    const isFree = names.claim(path, entry)
    if (isFree) files.set(path, dump(make()))
    return isFree
  }
  const members = new Map<ModuleEntry, Entry[]>()
  for (const module of project.modules()) {
    if (!add(moduleFile(module.name), module, () => records.module(module))) continue
    // An attribute and a method of one name share a file, and the one with a comment gets it.
    const callables = module.members
      .filter(({ kind }) => kind !== 'constant')
      .sort((first, second) => Math.sign(first.comments.length) - Math.sign(second.comments.length))
    const byPath = new Map(
      callables.map((member) => {
        const { shortName: name, singleton = false } = member
        return [memberFile({ owner: module.name, name, singleton }, undefined), member]
      }),
    )
    const written = [...byPath].filter(([path, member]) => add(path, member, () => records.member(member, module)))
    members.set(module, [...new Map(written).values()])
  }
  for (const alias of classAliasesOf(project))
    if (add(moduleFile(alias.name), alias, () => records.module(alias))) members.set(alias, [])
  const pages = project.pages().filter((page) => add(pageFile(page.name), page, () => records.page(page)))
  files.set('cache.ri', dump(records.cache(members, pages)))
  return { files, problems: names.problems }
}
