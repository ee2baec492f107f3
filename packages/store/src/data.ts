import { MarkupError } from '@rdoc-markup/markup'

/** A method or an attribute. */
export interface MemberData {
  name: string
  /** It belongs to the module itself and not to its instances. */
  singleton: boolean
}

/** A constant that is another name for a class or module. */
export interface AliasData {
  /** The constant, such as `Basket`. */
  name: string
  /** The full name of what it stands for, such as `Shop::Cart`. */
  target: string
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
  /** The modules whose methods become its singleton methods. */
  extends?: string[]
  prepends?: string[]
  /** The titles of its sections. */
  sections?: string[]
  /** Those of the top level belong to `Object`. */
  aliases?: AliasData[]
}

/** A Store as JSON. Stored data must open in every later release; data without a `version` is version 1. */
export interface StoreData {
  modules: ModuleData[]
  /** The source files of pages, such as `doc/syntax.rdoc`. */
  pages: string[]
  /** The page that is published as `index.html`. */
  mainPage?: string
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

function aliasOf(value: unknown, path: string): AliasData {
  const { name, target } = fieldsOf(value, path)
  return { name: stringOf(name, `${path}.name`), target: stringOf(target, `${path}.target`) }
}

/** The fields that the first release lacked. Empty ones are left out, so that its data comes back unchanged. */
function optionalFieldsOf(
  fields: Fields,
  path: string,
): Pick<ModuleData, 'extends' | 'prepends' | 'sections' | 'aliases'> {
  const lists = {
    extends: listOf(fields.extends, `${path}.extends`, stringOf),
    prepends: listOf(fields.prepends, `${path}.prepends`, stringOf),
    sections: listOf(fields.sections, `${path}.sections`, stringOf),
    aliases: listOf(fields.aliases, `${path}.aliases`, aliasOf),
  }
  return Object.fromEntries(Object.entries(lists).filter(([, list]) => list.length > 0))
}

function moduleOf(value: unknown, path: string): ModuleData {
  const fields = fieldsOf(value, path)
  const { name, kind = 'class', superclass, includes, constants, methods, attributes } = fields
  if (kind !== 'class' && kind !== 'module') throw invalid(`${path}.kind`, '"class" or "module"')
  return {
    name: stringOf(name, `${path}.name`),
    kind,
    ...(superclass !== undefined && superclass !== null && { superclass: stringOf(superclass, `${path}.superclass`) }),
    includes: listOf(includes, `${path}.includes`, stringOf),
    constants: listOf(constants, `${path}.constants`, stringOf),
    methods: listOf(methods, `${path}.methods`, memberOf),
    attributes: listOf(attributes, `${path}.attributes`, memberOf),
    ...optionalFieldsOf(fields, path),
  }
}

/** A checked copy of data from JSON. */
export function checkStoreData(data: unknown): StoreData {
  const { version = 1, modules, pages, mainPage } = fieldsOf(data, 'the data')
  if (version !== 1) throw invalid('version', '1 for this release')
  if (modules === undefined && pages === undefined) throw invalid('modules', 'an array')
  return {
    modules: listOf(modules, 'modules', moduleOf),
    pages: listOf(pages, 'pages', stringOf),
    ...(mainPage !== undefined && mainPage !== null && { mainPage: stringOf(mainPage, 'mainPage') }),
  }
}
