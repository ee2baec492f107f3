/** The part of Prism's WebAssembly build that says whether source parses. */
interface Prism {
  memory: WebAssembly.Memory
  _initialize(): void
  malloc(size: number): number
  free(pointer: number): void
  pm_parse_success_p(source: number, length: number, options: number): number
}

const WASI_BAD_FILE = 8

/** Parsing a string touches no file, clock or environment, so stubs do in place of `node:wasi` and its warning. */
function instantiate(module: WebAssembly.Module): Prism {
  const stubs = WebAssembly.Module.imports(module).map(({ name }) => [name, () => WASI_BAD_FILE])
  const prism = new WebAssembly.Instance(module, { wasi_snapshot_preview1: Object.fromEntries(stubs) })
    .exports as unknown as Prism
  prism._initialize()
  return prism
}

/** RDoc's rule for code without a language: it is Ruby if Ruby's parser accepts it. */
export async function createRubyGuess(wasm: BufferSource): Promise<(code: string) => string | undefined> {
  const module = await WebAssembly.compile(wasm)
  const encoder = new TextEncoder()
  let prism: Prism | undefined
  return (code) => {
    const bytes = encoder.encode(code)
    try {
      prism ??= instantiate(module)
      const pointer = prism.malloc(bytes.length + 1)
      new Uint8Array(prism.memory.buffer, pointer, bytes.length).set(bytes)
      const parses = prism.pm_parse_success_p(pointer, bytes.length, 0) !== 0
      prism.free(pointer)
      return parses ? 'ruby' : undefined
    } catch {
      // Deep nesting overflows Prism's stack, which leaves its memory in an unknown state.
      prism = undefined
      return undefined
    }
  }
}
