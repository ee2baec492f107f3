// The layout of ri's records, which are arrays. Each starts with its version.
import { createDocument, type Document } from '@rdoc-markup/markup'
import type { MemberData, ModuleData } from '../data.js'
import { classOf, listOf, nameOf, namesOf, recordOf } from './marshal.js'
import type { StoredTree } from './stored-tree.js'

export function readIndex(cache: unknown): { modules: Set<string>; pages: string[]; members(): string[] } {
  if (!(cache instanceof Map) || !Array.isArray(cache.get(Symbol.for('modules'))))
    throw new Error('it is not the index of an ri store')
  const names = (key: string): string[] => namesOf(listOf(cache.get(Symbol.for(key))))
  const membersIn = (key: string, separator: string): string[] => {
    const byModule: unknown = cache.get(Symbol.for(key))
    const entries = byModule instanceof Map ? Array.from(byModule) : []
    return entries.flatMap(([module, members]) =>
      namesOf(listOf(members)).map((member) => nameOf(module) + separator + member),
    )
  }
  return {
    modules: new Set(names('modules')),
    pages: names('pages'),
    // With a dot, the method `OpenSSL.Digest` is not taken for the class of that name.
    members: () => [...membersIn('class_methods', '.'), ...membersIn('instance_methods', '#')],
  }
}

/** A constant is a record of its own, or in old files a name and a comment. */
function constantOf(constant: unknown): { name: string | undefined; comment: unknown } {
  if (Array.isArray(constant)) return { name: nameOf(constant[0]), comment: constant[1] }
  const [, name, , , , comment] = recordOf(constant)
  return { name: nameOf(name), comment }
}

function methodsOf([scope, byVisibility]: unknown[]): MemberData[] {
  const entries = listOf(byVisibility).flatMap((group) => listOf(listOf(group)[1]))
  return namesOf(entries.map((entry) => (Array.isArray(entry) ? entry[0] : entry))).map((name) => ({
    name,
    singleton: nameOf(scope) === 'class',
  }))
}

export function readModule(value: unknown, name: string): ModuleData {
  const [, , , parent, , attributes, constants, includes, methods] = recordOf(value)
  const superclass = nameOf(parent)
  return {
    name,
    kind: classOf(value) === 'RDoc::NormalModule' ? 'module' : 'class',
    ...(superclass && { superclass }),
    includes: namesOf(listOf(includes).map((include) => listOf(include)[0])),
    constants: listOf(constants).flatMap((constant) => constantOf(constant).name ?? []),
    methods: listOf(methods).map(listOf).flatMap(methodsOf),
    attributes: listOf(attributes)
      .map(listOf)
      .map(([name, , , singleton]) => ({ name: nameOf(name) ?? '', singleton: singleton === true })),
  }
}

export function moduleDocument(value: unknown, tree: StoredTree): Document {
  return createDocument(tree.blocks(recordOf(value)[4]))
}

export function constantDocument(module: unknown, name: string, tree: StoredTree): Document {
  const constant = listOf(recordOf(module)[6])
    .map(constantOf)
    .find((constant) => constant.name === name)
  return createDocument(tree.blocks(constant?.comment))
}

export function pageDocument(value: unknown, tree: StoredTree): Document {
  return createDocument(tree.blocks(recordOf(value)[3]))
}

/** The method of the same module that this one is an alias for. */
export function aliasedMethod(value: unknown): MemberData | undefined {
  const [, singleton, name] = listOf(recordOf(value)[15])
  return typeof name === 'string' ? { name, singleton: singleton === true } : undefined
}

/** The documentation of a method or attribute. An alias takes what it lacks from the `original`. */
export function memberDocument(value: unknown, original: unknown, tree: StoredTree): Document {
  const [, name, , , , comment, callSeq, , , parameters, , , , , , , signature] = recordOf(value)
  const document = createDocument(tree.blocks(comment))
  if (classOf(value) === 'RDoc::Attr') return document
  const [, , , , , originalComment, originalCallSeq] = original === undefined ? [] : recordOf(original)
  if (document.children.length === 0) document.children = tree.blocks(originalComment)
  const call = nameOf(callSeq) ?? nameOf(originalCallSeq) ?? `${nameOf(name)}${nameOf(parameters) ?? ''}`
  document.directives.push({ name: 'call-seq', value: call.trimEnd() })
  document.signatures = namesOf([signature].flat())
  return document
}
