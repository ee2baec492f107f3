// What a person may mean by a name, which is more than a cross-reference may.
import { namesModule, type Reference } from '@rdoc-markup/formatter/crossref'
import type { ModuleData } from '../data.js'
import { findConstant, findMember } from '../members.js'
import { membersOf, moduleReference, outerName } from '../names.js'
import { type Store, splitName } from '../store.js'

function distinct(references: (Reference | undefined)[]): Reference[] {
  const found = references.filter((reference) => reference !== undefined)
  return [...new Map(found.map((reference) => [`${reference.kind} ${reference.name}`, reference])).values()]
}

/** The modules whose instance methods a module answers to itself, because it or a superclass extends them. */
function extendedBy({ hierarchy }: Store, module: ModuleData): ModuleData[] {
  return [...hierarchy.lookupPath(module)].flatMap(([each, how]) => (how === 'extended' ? each : []))
}

/** `File.open` may mean two methods of one class, but not also the `Kernel#open` that it inherits. */
function membersNamed(store: Store, module: ModuleData, separator: string, name: string): Reference[] {
  const ancestors = store.hierarchy.ancestorsOf(module)
  // Ruby does not look in `Object` for `Cart::ARGV`.
  const holders = ancestors.filter((each) => each === module || each.name !== 'Object')
  const constant = separator === '::' ? findConstant(holders, name) : undefined
  const singleton =
    separator === '#'
      ? undefined
      : (findMember(ancestors, name, true) ?? findMember(extendedBy(store, module), name, false))
  const instance = separator === '::' ? undefined : findMember(singleton ? [module] : ancestors, name, false)
  return distinct([constant, singleton, instance])
}

function membersStartingWith(store: Store, module: ModuleData, separator: string, start: string): Reference[] {
  const names = store.hierarchy
    .ancestorsOf(module)
    .flatMap(({ constants, methods, attributes }) => [
      ...constants,
      ...[...methods, ...attributes].map(({ name }) => name),
    ])
  return [...new Set(names)]
    .filter((name) => name.startsWith(start))
    .flatMap((name) => membersNamed(store, module, separator, name))
}

/** The methods and attributes of every module that a name without a module, such as `zip` or `::open`, may mean. */
function membersAnywhere(store: Store, typed: string, fits: (name: string, wanted: string) => boolean): Reference[] {
  const [mark = ''] = /^(?:#|::|\.)(?=.)/.exec(typed) ?? []
  const wanted = typed.slice(mark.length)
  return membersOf(store.nameSource)
    .filter(({ name, singleton }) => fits(name, wanted) && mark !== (singleton ? '#' : '::'))
    .flatMap(({ owner, name, singleton }) => {
      const module = store.hierarchy.find(owner, '')
      return (module && findMember([module], name, singleton)) ?? []
    })
}

/** The modules that `Cart` or `Net::HT` is short for: those whose name ends so, or else whose parts start so. */
function modulesLike(store: Store, path: string): ModuleData[] {
  const names = [...store.nameSource.moduleNames()]
  const starts = path.split('::')
  const isAbbreviated = (name: string): boolean => {
    const parts = name.split('::')
    return parts.length === starts.length && starts.every((start, index) => parts[index]?.startsWith(start))
  }
  const whole = names.filter((name) => name.endsWith(`::${path}`))
  return (whole.length > 0 ? whole : names.filter(isAbbreviated)).flatMap(
    (name) => store.hierarchy.find(name, '') ?? [],
  )
}

/** The constant through which a name such as `Shop::Basket` stands for a module of another name. */
function aliasConstant(store: Store, typed: string, context: string): Reference | undefined {
  const holder = store.hierarchy.find(outerName(typed) || 'Object', context)
  const name = typed.split('::').at(-1)
  const alias = holder?.aliases?.find((alias) => alias.name === name)
  return holder && alias && findConstant([holder], alias.name)
}

/** Everything that has exactly this name. */
export function findExactly(store: Store, typed: string, context = ''): Reference[] {
  const resolved = store.resolve(typed, context)
  if (namesModule(resolved)) return distinct([aliasConstant(store, typed, context), resolved])
  const { path, separator = '', member = '' } = splitName(typed) ?? {}
  const owner = path === undefined ? undefined : store.hierarchy.find(path, context)
  if (owner) return resolved?.kind === 'page' ? [resolved] : membersNamed(store, owner, separator, member)
  if (resolved && resolved.kind !== 'page') return [resolved]
  // Constants of the top level belong to Object.
  const topLevel = store.resolve(typed, 'Object')
  return distinct([
    resolved,
    topLevel?.kind === 'constant' ? topLevel : undefined,
    ...membersAnywhere(store, typed, (name, wanted) => name === wanted),
  ])
}

/** Everything that a name may be short for. */
export function findCompletions(store: Store, typed: string, context = ''): Reference[] {
  const modules = modulesLike(store, typed).map(moduleReference)
  // `Array#` is the start of all its methods.
  const [, bare, mark] = /^(.+)(#|::|\.)$/.exec(typed) ?? []
  const {
    path,
    separator = '',
    member = '',
  } = bare ? { path: bare, separator: mark, member: '' } : (splitName(typed) ?? {})
  if (path === undefined)
    return distinct([...modules, ...membersAnywhere(store, typed, (name, start) => name.startsWith(start))])
  const owner = store.hierarchy.find(path, context)
  const owners = owner ? [owner] : modulesLike(store, path)
  const whole = owners.flatMap((module) => membersNamed(store, module, separator, member))
  const members =
    whole.length > 0 ? whole : owners.flatMap((module) => membersStartingWith(store, module, separator, member))
  return distinct([...modules, ...members])
}

/** The pages that a path, a file's name or the start of either may mean. The ending and letter case may be left out. */
export function findPages(pages: readonly string[], typed: string): string[] {
  const wanted = typed.toLowerCase()
  const namesOf = (page: string): string[] =>
    [page, page.slice(page.lastIndexOf('/') + 1)].map((name) => name.toLowerCase())
  const withoutEnding = (name: string): string => name.replace(/\.\w+$/, '')
  const ways: ((page: string) => boolean)[] = [
    (page) => page === typed,
    (page) => withoutEnding(page) === typed,
    (page) => namesOf(page).some((name) => name === wanted || withoutEnding(name) === wanted),
    (page) => namesOf(page).some((name) => name.startsWith(wanted)),
  ]
  return ways.map((fits) => pages.filter(fits)).find((found) => found.length > 0) ?? []
}
