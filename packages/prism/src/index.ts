// Syntax trees are in `./parse.ts`, apart, so that whoever only asks whether code is Ruby loads no node classes.
import { type Exports, withBytes } from './exports.js'

const WASI_BAD_FILE = 8
/** Larger than any one frame on Prism's stack, so that an overflow cannot step over it. */
const STACK_GUARD_WORDS = 512

/** Parsing a string touches no file, clock or environment, so stubs do in place of `node:wasi` and its warning. */
function instantiate(module: WebAssembly.Module): Exports {
  const stubs = WebAssembly.Module.imports(module).map(({ name }) => [name, () => WASI_BAD_FILE])
  const { exports } = new WebAssembly.Instance(module, { wasi_snapshot_preview1: Object.fromEntries(stubs) })
  ;(exports as Exports)._initialize()
  return exports as Exports
}

/** The stack grows down into Prism's own tables, and only a large overflow traps. A small one leaves marks at its end. */
function hasOverflowed({ memory, __stack_low }: Exports): boolean {
  return new Int32Array(memory.buffer, __stack_low.value, STACK_GUARD_WORDS).some((word) => word !== 0)
}

/** Ruby's parser. It never runs the code that it reads. */
export class Prism {
  readonly #module: WebAssembly.Module
  #instance: Exports | undefined

  constructor(module: WebAssembly.Module) {
    this.#module = module
  }

  /** Whether the code is Ruby, without a syntax error. */
  parses(code: string): boolean {
    const bytes = new TextEncoder().encode(code)
    return this.run((prism) => withBytes(prism, bytes, (at) => prism.pm_parse_success_p(at, bytes.length, 0))) === 1
  }

  /** Gives nothing if deep nesting overflows a stack. That spoils the instance, so the next call starts a new one. */
  run<Result>(use: (exports: Exports) => Result): Result | undefined {
    const instance = this.#instance ?? instantiate(this.#module)
    this.#instance = undefined
    try {
      const result = use(instance)
      if (hasOverflowed(instance)) return undefined
      this.#instance = instance
      return result
    } catch {
      // What is thrown depends on the engine, on which stack ran out, and on what the overflow overwrote.
      return undefined
    }
  }
}

/** Takes the bytes of `@ruby/prism/src/prism.wasm`. */
export async function loadPrism(wasm: BufferSource): Promise<Prism> {
  return new Prism(await WebAssembly.compile(wasm))
}
