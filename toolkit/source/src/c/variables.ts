import type { CBinding, CClass, CFile } from './types.js'

const each = (prefix: string, names: string): [string, string][] =>
  names.split(' ').map((name) => [prefix + name, name])

/** The interpreter's own variables. */
const BUILT_IN = new Map([
  ...each('rb_c', 'Array BasicObject Binding Class Complex Data Dir Encoding Enumerator FalseClass File Float Hash IO'),
  ...each('rb_c', 'Integer Method Module NilClass Numeric Object Proc Random Range Rational Refinement Regexp Set'),
  ...each('rb_c', 'String Struct Symbol Thread Time TrueClass UnboundMethod'),
  ...each('rb_m', 'Comparable Enumerable Errno FileTest GC Kernel Math Process'),
  ...each(
    'rb_e',
    'EOFError EncodingError Exception FloatDomainError FrozenError IOError IndexError Interrupt KeyError',
  ),
  ...each('rb_e', 'LoadError LocalJumpError NameError NoMatchingPatternError NoMethodError RangeError RegexpError'),
  ...each('rb_e', 'RuntimeError ScriptError SecurityError StandardError StopIteration SyntaxError SystemCallError'),
  ...each('rb_e', 'SystemExit ThreadError TypeError'),
  ['rb_cMatch', 'MatchData'],
  ['rb_cStat', 'File::Stat'],
  ['rb_mWaitReadable', 'IO::WaitReadable'],
  ['rb_mWaitWritable', 'IO::WaitWritable'],
  ['rb_eArgError', 'ArgumentError'],
  ['rb_eEncCompatError', 'Encoding::CompatibilityError'],
  ['rb_eFatal', 'fatal'],
  ['rb_eMathDomainError', 'Math::DomainError'],
  ['rb_eNoMemError', 'NoMemoryError'],
  ['rb_eNotImpError', 'NotImplementedError'],
  ['rb_eSignal', 'SignalException'],
  ['rb_eSysStackError', 'SystemStackError'],
  ['rb_eZeroDivError', 'ZeroDivisionError'],
])

/** Far deeper than any real class. It ends a circle of variables too. */
const DEEPEST = 50

/** The class or module in a variable. `singleton` says that the variable holds its singleton class. */
export interface Held {
  name: string
  kind: 'class' | 'module'
  singleton: boolean
}

function firstBindings(bindings: readonly CBinding[]): Map<string | undefined, CBinding> {
  return new Map(bindings.toReversed().map((binding) => [binding.variable, binding]))
}

/** Follows C variables across files, in any order. */
export class Variables {
  readonly #own = new Map<CFile, Map<string | undefined, CBinding>>()
  readonly #anywhere: Map<string | undefined, CBinding>
  readonly #fileOf = new Map<CBinding, CFile>()

  constructor(files: readonly CFile[]) {
    this.#anywhere = firstBindings(files.flatMap(({ bindings }) => bindings))
    for (const file of files) {
      this.#own.set(file, firstBindings(file.bindings))
      for (const binding of file.bindings) this.#fileOf.set(binding, file)
    }
  }

  /** A variable means its last assignment above, or else one further down, or else one in another file. */
  heldBy(held: CClass, file: CFile, depth = 0): Held | undefined {
    if ('path' in held) return { name: held.path, kind: 'module', singleton: false }
    if ('singletonOf' in held) {
      const attached = this.heldBy(held.singletonOf, file, depth + 1)
      return attached && { ...attached, singleton: true }
    }
    if ('outer' in held) {
      const outer = this.heldBy(held.outer, file, depth + 1)?.name
      const path = outer === 'Object' ? held.constant : `${outer}::${held.constant}`
      return outer ? this.heldBy({ path }, file) : undefined
    }
    const { variable } = held
    const binding = held.binding ?? this.#own.get(file)?.get(variable) ?? this.#anywhere.get(variable)
    if (binding) return this.madeBy(binding, depth + 1)
    const name = BUILT_IN.get(variable)
    return name ? { name, kind: variable.startsWith('rb_m') ? 'module' : 'class', singleton: false } : undefined
  }

  madeBy(binding: CBinding, depth = 0): Held | undefined {
    const { kind, name, owner } = binding
    const outer = owner && depth < DEEPEST ? this.heldBy(owner, this.#fileOf.get(binding) as CFile, depth) : undefined
    if (owner && !outer) return undefined
    if (kind === 'singleton') return outer && { ...outer, singleton: true }
    return { name: outer ? `${outer.name}::${name}` : name, kind, singleton: false }
  }
}
