// Syntax trees are in `./parse.ts`, apart, so that whoever only asks whether code is Ruby loads no node classes.
import { type Exports, withBytes } from './exports.js'
import { Instance } from './instance.js'

type Use<Result> = (exports: Exports) => Result

/** Does the work, or throws once it has taken this long. A browser has no such thing, and restarts its worker instead. */
export type TimeLimit = <Result>(work: () => Result, milliseconds: number) => Result

/** A hundred times what Prism needs. */
const patienceFor = (length: number, grace = 2000): number => grace + Math.ceil(length / 100)

/** Keeping time starts a thread, which is not worth it for code with too few tokens to overflow the stack. */
const MAY_OVERFLOW = /^(?:\s*(?:\w+\b|[^\w\s])){80}/

/** Ruby's parser. It never runs the code that it reads. */
export class Prism {
  readonly #module: WebAssembly.Module
  readonly #timeLimit: TimeLimit | undefined
  #instance: Instance | undefined
  /** The instance of the batch that is running. */
  #batched: Instance | undefined

  constructor(module: WebAssembly.Module, timeLimit?: TimeLimit) {
    this.#module = module
    this.#timeLimit = timeLimit
  }

  /** Whether the code is Ruby, without a syntax error. */
  parses(code: string): boolean {
    const bytes = new TextEncoder().encode(code)
    return (
      this.run(code, (prism) => withBytes(prism, bytes, (at) => prism.pm_parse_success_p(at, bytes.length, 0))) === 1
    )
  }

  /** The language of an example that names none. As in RDoc, it is Ruby if Ruby's parser accepts it. */
  languageOf(code: string): 'ruby' | undefined {
    return this.parses(code) ? 'ruby' : undefined
  }

  /**
   * Gives nothing if the code's nesting overflows a stack. That spoils the instance, so a new one is started.
   * `grace` is the milliseconds that a busy machine is allowed on top of the time limit.
   */
  run<Result>(code: string, unlimited: Use<Result>, grace?: number): Result | undefined {
    if (this.#batched) return unlimited(this.#batched.exports)
    // An overflow into the state of `malloc` can make it loop for ever.
    const limit = MAY_OVERFLOW.test(code) ? this.#timeLimit : undefined
    const use: Use<Result> = limit
      ? (exports) => limit(() => unlimited(exports), patienceFor(code.length, grace))
      : unlimited
    // An earlier overflow may have left no marks, so only a failure in a new instance is this code's fault.
    return (this.#instance && this.#attempt(this.#instance, use)) ?? this.#attempt(new Instance(this.#module), use)
  }

  /**
   * Puts `work`, which parses many texts of this total length, under one time limit and one check of the stack, because
   * both are costly. If either fails, `work` is done again with both for each text, so it must have no effects.
   */
  batch<Result>(length: number, work: () => Result): Result {
    const limit = this.#timeLimit
    if (!limit || this.#batched) return work()
    const instance = this.#instance ?? new Instance(this.#module)
    this.#instance = undefined
    this.#batched = instance
    try {
      const result = limit(work, patienceFor(length))
      instance.checkStack()
      this.#instance = instance
      return result
    } catch {
      // An error of the work's own comes again below.
    } finally {
      this.#batched = undefined
    }
    return work()
  }

  #attempt<Result>(instance: Instance, use: Use<Result>): Result | undefined {
    this.#instance = undefined
    try {
      const result = use(instance.exports)
      instance.checkStack()
      this.#instance = instance
      return result
    } catch {
      // What is thrown depends on the engine, on which stack ran out, and on what the overflow overwrote.
      return undefined
    }
  }
}

/** Takes the bytes of `@ruby/prism/src/prism.wasm`. */
export async function loadPrism(wasm: BufferSource, timeLimit?: TimeLimit): Promise<Prism> {
  return new Prism(await WebAssembly.compile(wasm), timeLimit)
}
