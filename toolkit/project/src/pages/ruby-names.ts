// What every Ruby program has without defining it. A reference to one of these leads outside the project.
import type { Reference } from '@rdoc-markup/formatter/crossref'
import { constantReference, memberReference, moduleReference, type Store, splitName } from '@rdoc-markup/store'
import { CORE_MODULES, LIBRARY_MODULES, LISTED_VERSION } from './ruby-modules.js'

const RUBY_DOCS = 'https://docs.ruby-lang.org/en'

const words = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/))

/** `Data` is newer than the list. */
const CORE = words(`${CORE_MODULES} Data`)
const LIBRARY = words(LIBRARY_MODULES)
/** The classes that everyone calls by another name. */
const OTHER_NAMES = new Map(
  ['ConditionVariable', 'Mutex', 'Queue', 'SizedQueue'].map((name) => [name, `Thread::${name}`]),
)
const TOP_NAMES = new Set([...CORE, ...LIBRARY, ...OTHER_NAMES.keys()].map((name) => name.replace(/::.*/, '')))

/** Ruby keeps moving libraries out to gems, so only the listed version's documentation is sure to have them. */
function atRubyDocs(reference: Reference, module: string): Reference {
  const version = CORE.has(module) || CORE.has(module.replace(/::.*/, '')) ? 'master' : LISTED_VERSION
  return { ...reference, url: `${RUBY_DOCS}/${version}/${reference.url}` }
}

/** Where Ruby's own documentation has the class or module with this full name, if it has. */
export function rubyModule(typed: string): Reference | undefined {
  const name = OTHER_NAMES.get(typed.replace(/^::/, '')) ?? typed.replace(/^::/, '')
  return CORE.has(name) || LIBRARY.has(name) ? atRubyDocs(moduleReference({ name, kind: 'class' }), name) : undefined
}

/** The methods of every object and class, and those that Ruby calls on whatever has them. */
export const RUBY_METHODS = words(`
  allocate ancestors call class class_eval clone coerce const_get const_missing deconstruct deconstruct_keys
  define_method display dup each enum_for eql? equal? extend extended freeze frozen? hash include included inherited
  initialize initialize_clone initialize_copy initialize_dup inspect instance_eval instance_exec instance_of?
  instance_variable_get instance_variable_set instance_variables is_a? itself kind_of? marshal_dump marshal_load method
  method_missing methods name new nil? object_id prepend pretty_print public_send respond_to? respond_to_missing? send
  singleton_class succ superclass tap then to_a to_ary to_c to_enum to_f to_h to_hash to_i to_int to_io to_json to_path
  to_proc to_r to_s to_str to_sym to_yaml
`)

/** Whether a top-level name is Ruby's. A project only adds to such a class, unless it is the one that makes its objects. */
export function isRubys(name: string, project: Store): boolean {
  return TOP_NAMES.has(name) && (name === 'Object' || project.resolve(`::${name}::new`)?.name !== `${name}::new`)
}

/** Where Ruby's own documentation has a name that starts with one of its classes or modules. */
export function rubyReference(typed: string, project: Store): Reference | undefined {
  const name = typed.replace(/^::/, '')
  if (!isRubys(/^\w*/.exec(name)?.[0] ?? '', project)) return undefined
  const { path = name, separator, member } = splitName(name) ?? {}
  // The project's own `Net::Gopher` is not Ruby's, although `Net` is.
  if (!/^[\w:]+$/.test(path) || (path.includes('::') && !rubyModule(path) && project.resolve(`::${path}`)))
    return undefined
  const module = { name: OTHER_NAMES.get(path) ?? path, kind: 'class' } as const
  let reference = moduleReference(module)
  if (member !== undefined && !/^[A-Z]/.test(member))
    reference = memberReference(module, 'method', { name: member, singleton: separator !== '#' })
  else if (member !== undefined)
    reference = /[a-z]/.test(member) ? moduleReference({ ...module, name }) : constantReference(module, member)
  return atRubyDocs(reference, module.name)
}
