import type { Reference } from '@rdoc-markup/formatter/crossref'
import { memberAnchorOf } from '@rdoc-markup/markup'
import type { MemberData, ModuleData, StoreData } from './data.js'

/** Where a Store gets its modules: from JSON at once, or from ri files as they are needed. */
export interface NameSource {
  module(name: string): ModuleData | undefined
  moduleNames(): Iterable<string>
  readonly pages: readonly string[]
  /** The page that is published as `index.html`. */
  readonly mainPage?: string | undefined
  /** Every method and attribute, from a source that can list them without reading each module. */
  members?(): OwnedMember[]
}

/** A method or attribute, with the full name of its module. */
export interface OwnedMember extends MemberData {
  owner: string
}

export function membersOf(source: NameSource): OwnedMember[] {
  if (source.members) return source.members()
  return Array.from(source.moduleNames()).flatMap((owner) => {
    const { methods = [], attributes = [] } = source.module(owner) ?? {}
    return [...methods, ...attributes].map((member) => ({ ...member, owner }))
  })
}

export function sourceOf({ modules, pages, mainPage }: StoreData): NameSource {
  const byName = new Map(modules.map((module) => [module.name, module]))
  return { module: (name) => byName.get(name), moduleNames: () => byName.keys(), pages, mainPage }
}

/** `A::B` for `A::B::C`, and nothing but an empty name for `A`. */
export const outerName = (name: string): string => name.slice(0, Math.max(0, name.lastIndexOf('::')))

export const innerName = (outer: string, name: string): string => (outer === '' ? name : `${outer}::${name}`)

/** The module and the short name in the full name of a method, attribute or constant. */
export function splitMember(fullName: string): OwnedMember {
  const hash = fullName.indexOf('#')
  if (hash >= 0) return { owner: fullName.slice(0, hash), name: fullName.slice(hash + 1), singleton: false }
  const owner = outerName(fullName)
  return { owner, name: fullName.slice(owner.length + 2), singleton: true }
}

/** With a dot, the method `OpenSSL.Digest` is not taken for the class of that name. */
export const lookupName = ({ owner, name, singleton }: OwnedMember): string => `${owner}${singleton ? '.' : '#'}${name}`

type Owner = Pick<ModuleData, 'name' | 'kind'>

const pageOf = (module: Owner): string => `${module.name.replaceAll('::', '/')}.html`

export function moduleReference(module: Owner): Reference {
  return { kind: module.kind, name: module.name, url: pageOf(module) }
}

export function memberReference(
  module: Owner,
  kind: 'method' | 'attribute',
  { name, singleton }: MemberData,
): Reference {
  return {
    kind,
    name: `${module.name}${singleton ? '::' : '#'}${name}`,
    url: `${pageOf(module)}#${kind}-${singleton ? 'c' : 'i'}-${memberAnchorOf(name)}`,
  }
}

export function constantReference(module: Owner, name: string): Reference {
  return { kind: 'constant', name: `${module.name}::${name}`, url: `${pageOf(module)}#${name}` }
}

/** What a file's name may hold but would change the meaning of a URL, as in `javascript:x.md` or `C#.md`. */
const URL_SYNTAX = /[\0- #%:?\\]/g

export function pageReference(file: string, mainPage?: string): Reference {
  const path = file.replaceAll('.', '_').replace(URL_SYNTAX, encodeURIComponent)
  return { kind: 'page', name: file, url: file === mainPage ? 'index.html' : `${path}.html` }
}
