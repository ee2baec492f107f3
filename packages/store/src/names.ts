import type { Reference } from '@rdoc-markup/crossref'
import { memberAnchorOf, pagePath } from '@rdoc-markup/markup'
import type { MemberData, ModuleData, StoreData } from './data.js'

/** Where a Store gets its modules: from JSON at once, or from ri files as they are needed. */
export interface NameSource {
  module(name: string): ModuleData | undefined
  moduleNames(): Iterable<string>
  readonly pages: readonly string[]
}

export function sourceOf({ modules, pages }: StoreData): NameSource {
  const byName = new Map(modules.map((module) => [module.name, module]))
  return { module: (name) => byName.get(name), moduleNames: () => byName.keys(), pages }
}

const pageOf = (module: ModuleData): string => `${module.name.replaceAll('::', '/')}.html`

export function moduleReference(module: ModuleData): Reference {
  return { kind: module.kind, name: module.name, url: pageOf(module) }
}

export function memberReference(
  module: ModuleData,
  kind: 'method' | 'attribute',
  { name, singleton }: MemberData,
): Reference {
  return {
    kind,
    name: `${module.name}${singleton ? '::' : '#'}${name}`,
    url: `${pageOf(module)}#${kind}-${singleton ? 'c' : 'i'}-${memberAnchorOf(name)}`,
  }
}

export function constantReference(module: ModuleData, name: string): Reference {
  return { kind: 'constant', name: `${module.name}::${name}`, url: `${pageOf(module)}#${name}` }
}

export function pageReference(file: string): Reference {
  return { kind: 'page', name: file, url: pagePath(file) }
}
