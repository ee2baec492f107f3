// Calls that make members from literal names. A new one is a row in `GENERATORS`.
import type { Access } from '../types.js'

/** The literal parts of a call. */
export interface Call {
  /** Its arguments in order. One that is no symbol or string is missing. */
  names: (string | undefined)[]
  /** Its keyword arguments: a symbol or a string without its marks, and anything else as it is written. */
  options: ReadonlyMap<string, string>
  /** The names in the keys of a hash such as `[:size, :each] => :lines`. */
  keys: string[]
}

/** An attribute if it has an `access`, and otherwise a method. */
export interface Made {
  name: string
  /** The argument that it is named after. */
  source: string
  access?: Access
  singleton?: boolean
  /** By default it is public, even below a bare `private`. */
  visibility?: 'private' | 'current'
}

type Generator = (call: Call) => Made[]

const literal = (names: Call['names']): string[] => names.filter((name) => name !== undefined)
const each =
  (make: (name: string, call: Call) => Omit<Made, 'source'>[]): Generator =>
  (call) =>
    literal(call.names).flatMap((source) => make(source, call).map((made) => ({ ...made, source })))
const methods = (names: string[], singleton = false): Made[] => names.map((name) => ({ name, source: name, singleton }))

/** What Rails' options leave of the access that instances have. */
function instanceAccess(access: Access, { options }: Call): Access | undefined {
  const has = (part: string): boolean =>
    (options.get(`instance_${part}`) ?? options.get('instance_accessor')) !== 'false'
  const [reads, writes] = [access !== 'write' && has('reader'), access !== 'read' && has('writer')]
  return reads && writes ? 'read-write' : reads ? 'read' : writes ? 'write' : undefined
}

const attribute = (access: Access): Generator => each((name) => [{ name, access, visibility: 'current' }])

const moduleAttribute = (access: Access): Generator =>
  each((name, call) => {
    const ofInstances = instanceAccess(access, call)
    return [{ name, access, singleton: true }, ...(ofInstances ? [{ name, access: ofInstances }] : [])]
  })

const classAttribute: Generator = (call) =>
  moduleAttribute('read-write')(call).flatMap((made) => {
    const { access, ...predicate } = made
    const hasPredicate = access !== 'write' && call.options.get('instance_predicate') !== 'false'
    return hasPredicate ? [made, { ...predicate, name: `${made.name}?` }] : made
  })

const defineMethod: Generator = ({ names: [name] }) =>
  name === undefined ? [] : [{ name, source: name, visibility: 'current' }]

/** The first argument is what they delegate to. */
const delegator =
  (singleton: boolean): Generator =>
  ({ names }) =>
    methods(literal(names.slice(1).slice(-1)), singleton)
const delegators =
  (singleton: boolean): Generator =>
  ({ names }) =>
    methods(literal(names.slice(1)), singleton)

/** Rails' has a `to:`, and Forwardable's only a hash. */
const delegate: Generator = ({ names, options, keys }) => {
  const to = options.get('to')
  if (to === undefined) return methods(keys)
  const typed = options.get('prefix') ?? 'false'
  const prefix = /^(?:false|nil)$/.test(typed) ? '' : `${typed === 'true' ? to : typed}_`
  const visibility = options.get('private') === 'true' ? 'private' : undefined
  return literal(names).map((source) => ({ name: prefix + source, source, visibility }))
}

const ACCESS: [ending: string, access: Access][] = [
  ['reader', 'read'],
  ['writer', 'write'],
  ['accessor', 'read-write'],
]

const forEachAccess = (prefixes: string[], generator: (access: Access) => Generator): [string, Generator][] =>
  prefixes.flatMap((prefix) =>
    ACCESS.map(([ending, access]): [string, Generator] => [`${prefix}_${ending}`, generator(access)]),
  )

export const GENERATORS: ReadonlyMap<string, Generator> = new Map([
  ...forEachAccess(['attr', 'attr_internal'], attribute),
  ...forEachAccess(['mattr', 'cattr', 'thread_mattr', 'thread_cattr'], moduleAttribute),
  ['attr', attribute('read')],
  ['attr_internal', attribute('read-write')],
  ['class_attribute', classAttribute],
  ['define_method', defineMethod],
  ['define_singleton_method', ({ names }) => methods(literal(names.slice(0, 1)), true)],
  ['def_delegator', delegator(false)],
  ['def_instance_delegator', delegator(false)],
  ['def_single_delegator', delegator(true)],
  ['def_delegators', delegators(false)],
  ['def_instance_delegators', delegators(false)],
  ['def_single_delegators', delegators(true)],
  ['delegate', delegate],
  ['instance_delegate', ({ keys }) => methods(keys)],
  ['single_delegate', ({ keys }) => methods(keys, true)],
])
