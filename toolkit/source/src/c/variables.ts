import type { CAssignment, CBinding, CClass, CFile } from './types.js'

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
  origin?: 'followed' | undefined
}

const followed = (held: Held | undefined): Held | undefined => held && { ...held, origin: 'followed' }

/** By custom such a name holds the same class everywhere, even as a parameter. */
const GLOBAL_NAME = /^(?:\w+_)?[mce][A-Z]/
/** A function that defines members is called for a few classes. */
const MOST_CALLERS = 20

type Parameter = Extract<CAssignment, { kind: 'parameter' }>

function firstOfEach(assignments: readonly CAssignment[]): Map<string | undefined, CAssignment> {
  return new Map(assignments.toReversed().map((assignment) => [assignment.variable, assignment]))
}

/** Follows C variables across files, in any order. */
export class Variables {
  readonly #own = new Map<CFile, Map<string | undefined, CAssignment>>()
  readonly #anywhere: Map<string | undefined, CAssignment>
  readonly #fileOf = new Map<CAssignment, CFile>()
  readonly #callers = new Map<string, CFile[]>()
  readonly #passed = new Map<Parameter, Held[]>()

  constructor(files: readonly CFile[]) {
    // What a file only looks up is mostly in a local variable.
    const shared = files.flatMap(({ assignments }) =>
      assignments.filter(({ variable = '' }) => GLOBAL_NAME.test(variable)),
    )
    this.#anywhere = firstOfEach([...files.flatMap(({ bindings }) => bindings), ...shared])
    for (const file of files) {
      const all = [...file.bindings, ...file.assignments]
      this.#own.set(file, firstOfEach(all))
      for (const assignment of all) this.#fileOf.set(assignment, file)
      for (const name of file.calls.keys()) {
        const callers = this.#callers.get(name) ?? []
        if (callers.length < MOST_CALLERS) this.#callers.set(name, [...callers, file])
      }
    }
  }

  /** A parameter holds a class for each call of its function. */
  allHeldBy(held: CClass, file: CFile, depth = 0): Held[] {
    const passed =
      'binding' in held && held.binding?.kind === 'parameter' ? this.#passedAs(held.binding, file, depth) : []
    return passed.length > 0 ? passed : [this.heldBy(held, file, depth) ?? []].flat()
  }

  #passedAs(parameter: Parameter, home: CFile, depth: number): Held[] {
    const known = this.#passed.get(parameter)
    if (known || depth > DEEPEST) return known ?? []
    // It is stored while still empty, so that functions which call each other come to an end.
    this.#passed.set(parameter, [])
    const callers = home.functions.get(parameter.function)?.isStatic
      ? [home]
      : (this.#callers.get(parameter.function) ?? [])
    const passed = callers.flatMap((file) =>
      (file.calls.get(parameter.function) ?? []).flatMap(({ [parameter.index]: held }) =>
        held ? this.allHeldBy(held, file, depth + 1) : [],
      ),
    )
    const distinct = [
      ...new Map(passed.map((each) => [`${each.singleton} ${each.name}`, followed(each) as Held])).values(),
    ].slice(0, MOST_CALLERS)
    this.#passed.set(parameter, distinct)
    return distinct
  }

  /** A variable means its last assignment above, or else one further down, or else one in another file. */
  heldBy(held: CClass, file: CFile, depth = 0): Held | undefined {
    if ('path' in held) return { name: held.path, kind: 'module', singleton: false }
    if ('singletonOf' in held) {
      const attached = this.heldBy(held.singletonOf, file, depth + 1)
      return followed(attached && { ...attached, singleton: true })
    }
    if ('outer' in held) {
      const outer = this.heldBy(held.outer, file, depth + 1)?.name
      const path = outer === 'Object' ? held.constant : `${outer}::${held.constant}`
      return outer ? followed(this.heldBy({ path }, file)) : undefined
    }
    const { variable } = held
    const parameter = held.binding?.kind === 'parameter' ? held.binding : undefined
    const [passed] = parameter ? this.#passedAs(parameter, file, depth) : []
    if (passed || (parameter && !GLOBAL_NAME.test(variable)) || depth > DEEPEST) return passed
    const elsewhere = this.#own.get(file)?.get(variable) ?? this.#anywhere.get(variable)
    const set = (parameter ? undefined : held.binding) ?? elsewhere
    if (set?.kind === 'found') return followed(this.heldBy(set.value, this.#fileOf.get(set) as CFile, depth + 1))
    if (set && set.kind !== 'parameter') return this.madeBy(set, depth + 1)
    const name = BUILT_IN.get(variable)
    return name ? { name, kind: variable.startsWith('rb_m') ? 'module' : 'class', singleton: false } : undefined
  }

  madeBy(binding: CBinding, depth = 0): Held | undefined {
    const { kind, name, owner } = binding
    const outer = owner && depth < DEEPEST ? this.heldBy(owner, this.#fileOf.get(binding) as CFile, depth) : undefined
    if (owner && !outer) return undefined
    if (kind === 'singleton') return outer && { ...outer, singleton: true }
    return { name: outer ? `${outer.name}::${name}` : name, kind, singleton: false, origin: outer?.origin }
  }
}
