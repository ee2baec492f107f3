import type { Exports } from './exports.js'

const WASI_BAD_FILE = 8
/** The end of the stack counts as off limits, so that a near miss is caught too. */
const STACK_GUARD_BYTES = 2048
/** Just below the stack lies the only static data that Prism changes: the state of `malloc`. */
const VARIABLE_BYTES = 1024

/**
 * One copy of Prism's WebAssembly. Its stack holds about 100 levels of nesting, and then grows on into the tables
 * below it. Only a far larger overflow traps, so a small one has to be found by the marks that it leaves.
 */
export class Instance {
  readonly exports: Exports
  readonly #stackEnd: number
  readonly #pristine: Int32Array

  constructor(module: WebAssembly.Module) {
    // Parsing a string touches no file, clock or environment, so stubs do in place of `node:wasi` and its warning.
    const stubs = WebAssembly.Module.imports(module).map(({ name }) => [name, () => WASI_BAD_FILE])
    this.exports = new WebAssembly.Instance(module, { wasi_snapshot_preview1: Object.fromEntries(stubs) })
      .exports as Exports
    this.exports._initialize()
    this.#stackEnd = this.exports.__stack_low.value
    this.#pristine = new Int32Array(this.exports.memory.buffer.slice(0, this.#stackEnd + STACK_GUARD_BYTES))
  }

  /** Throws if the stack has overflowed. Nothing that Prism made since can be trusted then. */
  checkStack(): void {
    const stackEnd = this.#stackEnd
    if (!this.#isPristine(0, stackEnd - VARIABLE_BYTES) || !this.#isPristine(stackEnd, stackEnd + STACK_GUARD_BYTES))
      throw new RangeError("Prism's stack has overflowed")
  }

  #isPristine(start: number, end: number): boolean {
    const words = new Int32Array(this.exports.memory.buffer)
    const pristine = this.#pristine
    for (let index = start / 4; index < end / 4; index++) if (words[index] !== pristine[index]) return false
    return true
  }
}
