import { MarkupError } from '@rdoc-markup/markup'

/** A method or an attribute. */
export interface MemberData {
  name: string
  /** It belongs to the module itself and not to its instances. */
  singleton: boolean
}

/** A class or a module, under its full name. */
export interface ModuleData {
  name: string
  kind: 'class' | 'module'
  superclass?: string
  includes: string[]
  constants: string[]
  methods: MemberData[]
  attributes: MemberData[]
}

/** A Store as JSON. Stored data must open in every later release; data without a `version` is version 1. */
export interface StoreData {
  modules: ModuleData[]
  /** The source files of pages, such as `doc/syntax.rdoc`. */
  pages: string[]
}

type Fields = Record<string, unknown>

function invalid(path: string, expected: string): MarkupError {
  return new MarkupError('invalid-store', `Not a valid store: ${path} must be ${expected}`)
}

function fieldsOf(value: unknown, path: string): Fields {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) throw invalid(path, 'an object')
  return value as Fields
}

function stringOf(value: unknown, path: string): string {
  if (typeof value !== 'string') throw invalid(path, 'a string')
  return value
}

function listOf<Item>(value: unknown, path: string, read: (item: unknown, path: string) => Item): Item[] {
  if (value === undefined) return []
  if (!Array.isArray(value)) throw invalid(path, 'an array')
  return value.map((item, index) => read(item, `${path}[${index}]`))
}

function memberOf(value: unknown, path: string): MemberData {
  const { name, singleton } = fieldsOf(value, path)
  return { name: stringOf(name, `${path}.name`), singleton: singleton === true }
}

function moduleOf(value: unknown, path: string): ModuleData {
  const { name, kind = 'class', superclass, includes, constants, methods, attributes } = fieldsOf(value, path)
  if (kind !== 'class' && kind !== 'module') throw invalid(`${path}.kind`, '"class" or "module"')
  return {
    name: stringOf(name, `${path}.name`),
    kind,
    ...(superclass !== undefined && superclass !== null && { superclass: stringOf(superclass, `${path}.superclass`) }),
    includes: listOf(includes, `${path}.includes`, stringOf),
    constants: listOf(constants, `${path}.constants`, stringOf),
    methods: listOf(methods, `${path}.methods`, memberOf),
    attributes: listOf(attributes, `${path}.attributes`, memberOf),
  }
}

/** A checked copy of data from JSON. */
export function checkStoreData(data: unknown): StoreData {
  const { version = 1, modules, pages } = fieldsOf(data, 'the data')
  if (version !== 1) throw invalid('version', '1 for this release')
  if (modules === undefined && pages === undefined) throw invalid('modules', 'an array')
  return { modules: listOf(modules, 'modules', moduleOf), pages: listOf(pages, 'pages', stringOf) }
}
