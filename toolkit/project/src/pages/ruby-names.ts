// What every Ruby program has without defining it. A reference to one of these leads outside the project.
import type { Reference } from '@rdoc-markup/formatter/crossref'
import { constantReference, memberReference, moduleReference, type Store, splitName } from '@rdoc-markup/store'

const RUBY_DOCS = 'https://docs.ruby-lang.org/en/master/'

const words = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/))

/** The top-level classes and modules of Ruby and its standard library. */
const RUBY_MODULES = words(`
  ARGF ARGV Addrinfo Array Base64 BasicObject Benchmark BigDecimal Binding Bundler CGI CSV Class Comparable Complex
  Coverage DRb Data Date DateTime Delegator Digest Dir ENV ERB Encoding Enumerable Enumerator Errno Etc Exception
  FalseClass Fcntl Fiber Fiddle File FileTest FileUtils Find Float Forwardable GC Gem Hash IO IPAddr IPSocket IRB Integer
  Interrupt JSON Kernel Logger Marshal MatchData Math Method Module Monitor MonitorMixin Mutex Net NilClass Numeric Object
  ObjectSpace Observable Open3 OpenSSL OpenStruct OpenURI OptionParser PP PStore PTY Pathname Proc Process Psych Queue
  RDoc Ractor Random Range Rational RbConfig Readline Refinement Regexp Reline Resolv Ripper RubyVM SecureRandom Set
  Shellwords Signal SignalException SimpleDelegator Singleton SizedQueue Socket StopIteration String StringIO
  StringScanner Struct Symbol SystemExit TCPServer TCPSocket TSort Tempfile Thread ThreadGroup Time Timeout TracePoint
  TrueClass UDPSocket UNIXServer UNIXSocket URI UnboundMethod Warning WeakRef YAML Zlib
  ArgumentError EOFError EncodingError FiberError FloatDomainError FrozenError IOError IndexError KeyError LoadError
  LocalJumpError NameError NoMatchingPatternError NoMemoryError NoMethodError NotImplementedError RangeError RegexpError
  RuntimeError ScriptError SecurityError SocketError StandardError SyntaxError SystemCallError SystemStackError
  ThreadError TypeError ZeroDivisionError
`)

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
  return RUBY_MODULES.has(name) && (name === 'Object' || project.resolve(`::${name}::new`)?.name !== `${name}::new`)
}

/** Where Ruby's own documentation has a name that starts with one of its classes or modules. */
export function rubyReference(typed: string, project: Store): Reference | undefined {
  const name = typed.replace(/^::/, '')
  if (!isRubys(/^\w*/.exec(name)?.[0] ?? '', project)) return undefined
  const { path = name, separator, member } = splitName(name) ?? {}
  if (!/^[\w:]+$/.test(path)) return undefined
  const module = { name: path, kind: 'class' } as const
  let reference = moduleReference(module)
  if (member !== undefined && !/^[A-Z]/.test(member))
    reference = memberReference(module, 'method', { name: member, singleton: separator !== '#' })
  else if (member !== undefined)
    reference = /[a-z]/.test(member) ? moduleReference({ ...module, name }) : constantReference(module, member)
  return { ...reference, url: RUBY_DOCS + reference.url }
}
