// The layout of ri's records, which are arrays. Each starts with its version.
import { createDocument, type Document } from '@rdoc-markup/markup'
import { definedCallOf } from '../calls.js'
import type { AliasData, MemberData, ModuleData } from '../data.js'
import type { StoreEntry } from '../documented-store.js'
import type { OwnedMember } from '../names.js'
import { RubyObject } from './marshal.js'
import { storedBlocks } from './stored-tree.js'
import { classOf, listOf, recordOf, stringOf, stringsOf } from './values.js'

/** What a record adds to the name and address of an entry. */
export type Details = Omit<StoreEntry, 'kind' | 'name' | 'url' | 'context'>

/** What `cache.ri` says. */
export interface RiIndex {
  modules: Set<string>
  pages: string[]
  mainPage: string | undefined
  encoding: string | undefined
  members(): OwnedMember[]
}

const ACCESS = new Map<unknown, Details['access']>([
  ['R', 'read'],
  ['W', 'write'],
  ['RW', 'read-write'],
])

const documentOf = (comment: unknown): Document => createDocument(storedBlocks(comment))
const firstNames = (rows: unknown): string[] => stringsOf(listOf(rows).map((row) => listOf(row)[0]))
const visibilityOf = (value: unknown): Details['visibility'] =>
  value === 'private' || value === 'protected' ? value : 'public'

export function readIndex(cache: unknown): RiIndex {
  if (!(cache instanceof Map) || !Array.isArray(cache.get('modules')))
    throw new Error('it is not the index of an ri store')
  const membersIn = (byModule: unknown, singleton: boolean): OwnedMember[] =>
    (byModule instanceof Map ? [...byModule] : []).flatMap(([owner, names]) =>
      typeof owner === 'string' ? stringsOf(listOf(names)).map((name) => ({ owner, name, singleton })) : [],
    )
  const encoding: unknown = cache.get('encoding')
  return {
    modules: new Set(stringsOf(cache.get('modules'))),
    pages: stringsOf(listOf(cache.get('pages'))),
    mainPage: stringOf(cache.get('main')),
    encoding: stringOf(encoding instanceof RubyObject ? encoding.data : encoding),
    members: () => [...membersIn(cache.get('class_methods'), true), ...membersIn(cache.get('instance_methods'), false)],
  }
}

/** A constant is a record of its own, or in old files a name and a comment. */
function constantsOf(module: unknown): [name: string, fields: Record<string, unknown>][] {
  return listOf(recordOf(module)[6]).map((constant) => {
    if (Array.isArray(constant)) return [stringOf(constant[0]) ?? '', { comment: constant[1], file: constant[2] }]
    const [, name, , visibility, target, comment, file, , , section] = recordOf(constant)
    return [stringOf(name) ?? '', { visibility, target, comment, file, section }]
  })
}

/** Members that belong to no section are filed under one without a title. */
function sectionsOf(module: unknown): { title: string; comment: unknown }[] {
  return listOf(recordOf(module)[10]).flatMap((section) => {
    const [, title, comment] = recordOf(section)
    return typeof title === 'string' ? [{ title, comment }] : []
  })
}

function methodsOf([scope, byVisibility]: unknown[]): MemberData[] {
  const entries = listOf(byVisibility).flatMap((group) => listOf(listOf(group)[1]))
  const names = stringsOf(entries.map((entry) => (Array.isArray(entry) ? entry[0] : entry)))
  return names.map((name) => ({ name, singleton: scope === 'class' }))
}

export function readModule(value: unknown, name: string): ModuleData {
  const [, , , parent, , attributes, , includes, methods, extended] = recordOf(value)
  // Some versions of RDoc store the superclass's whole record.
  const superclass = stringOf(parent instanceof RubyObject ? listOf(parent.data)[2] : parent)
  const constants = constantsOf(value)
  return {
    name,
    kind: classOf(value) === 'RDoc::NormalModule' ? 'module' : 'class',
    ...(superclass && { superclass }),
    includes: firstNames(includes),
    constants: constants.map(([name]) => name),
    methods: listOf(methods).map(listOf).flatMap(methodsOf),
    attributes: listOf(attributes)
      .map(listOf)
      .map(([name, , , singleton]) => ({ name: stringOf(name) ?? '', singleton: singleton === true })),
    extends: firstNames(extended),
    sections: sectionsOf(value).map(({ title }) => title),
    aliases: constants.flatMap(([name, { target }]): AliasData[] =>
      typeof target === 'string' ? [{ name, target }] : [],
    ),
  }
}

export function moduleDetails(value: unknown): Details {
  const [, , , , comment, , , includes, , extended, , files] = recordOf(value)
  return {
    document: documentOf(comment),
    file: stringOf(listOf(files)[0]),
    mixins: [...listOf(includes), ...listOf(extended)]
      .map(listOf)
      .map(([name, comment]) => ({ name: stringOf(name) ?? '', document: documentOf(comment) })),
    sections: sectionsOf(value).map(({ title, comment }) => ({ title, document: documentOf(comment) })),
  }
}

export function constantDetails(module: unknown): Map<string, Details> {
  return new Map(
    constantsOf(module).map(([name, { comment, visibility, target, file, section }]) => [
      name,
      {
        document: documentOf(comment),
        visibility: visibilityOf(visibility),
        aliasOf: stringOf(target),
        file: stringOf(file),
        section: stringOf(section),
      },
    ]),
  )
}

export function pageDetails(value: unknown): Details {
  const [, file, , comment] = recordOf(value)
  return { document: documentOf(comment), file: stringOf(file) }
}

const signaturesOf = (types: unknown): string[] => stringsOf([types].flat()).flatMap((lines) => lines.split('\n'))

function attributeDetails(value: unknown): Details {
  const [, , , access, visibility, comment, , file, , , section, types] = recordOf(value)
  return {
    document: { ...documentOf(comment), signatures: signaturesOf(types) },
    visibility: visibilityOf(visibility),
    access: ACCESS.get(access),
    file: stringOf(file),
    section: stringOf(section),
  }
}

/** The method that this one is an alias for. */
export function aliasedMethod(value: unknown): OwnedMember | undefined {
  const [owner, singleton, name] = listOf(recordOf(value)[15])
  return typeof owner === 'string' && typeof name === 'string'
    ? { owner, name, singleton: singleton === true }
    : undefined
}

/** `:args:` is stored as it was typed, which may be without parentheses. */
function parametersOf(stored: unknown): string | undefined {
  const text = stringOf(stored)?.trim()
  return text === undefined || text.startsWith('(') ? text : `(${text})`
}

const yieldsOf = (stored: unknown): string | undefined =>
  stringOf(stored)
    ?.trim()
    .replace(/^\|(.*)\|$/s, '$1')

/** A method or attribute. An alias takes what it lacks from the record of its `original`. */
export function memberDetails(value: unknown, fullName: string, original: unknown): Details {
  if (classOf(value) === 'RDoc::Attr') return attributeDetails(value)
  const [, , , , visibility, comment, callSeq, block, aliases, stored, file, callsSuper, , , section, , types] =
    recordOf(value)
  const inherited = original === undefined ? [] : recordOf(original)
  const [, , , , , originalComment, originalCallSeq, originalBlock] = inherited
  const own = documentOf(comment)
  const document = own.children.length > 0 ? own : documentOf(originalComment)
  const parameters = parametersOf(stored)
  const yields = yieldsOf(block ?? originalBlock)
  const call = stringOf(callSeq ?? originalCallSeq)?.trimEnd() || definedCallOf({ name: fullName, parameters, yields })
  return {
    document: { ...document, directives: [{ name: 'call-seq', value: call }], signatures: signaturesOf(types) },
    visibility: visibilityOf(visibility),
    parameters,
    yields,
    aliasOf: aliasedMethod(value)?.name,
    aliases: firstNames(aliases),
    callsSuper: callsSuper === true,
    file: stringOf(file),
    section: stringOf(section),
  }
}
