/** An address in Prism's memory. */
export type Pointer = number

/** The part of Prism's C API that we call. Its package does not promise to export it, so the version is pinned. */
export interface Exports extends WebAssembly.Exports {
  memory: WebAssembly.Memory
  __stack_low: WebAssembly.Global
  _initialize(): void
  calloc(count: number, size: number): Pointer
  free(pointer: Pointer): void
  pm_parse_success_p(source: Pointer, length: number, options: Pointer): number
  pm_buffer_init(buffer: Pointer): void
  pm_buffer_value(buffer: Pointer): Pointer
  pm_buffer_length(buffer: Pointer): number
  pm_buffer_free(buffer: Pointer): void
}

/** Lends `use` a copy of the bytes in Prism's memory. */
export function withBytes<Result>(prism: Exports, bytes: Uint8Array, use: (pointer: Pointer) => Result): Result {
  const pointer = prism.calloc(bytes.length + 1, 1)
  new Uint8Array(prism.memory.buffer, pointer, bytes.length).set(bytes)
  const result = use(pointer)
  prism.free(pointer)
  return result
}
