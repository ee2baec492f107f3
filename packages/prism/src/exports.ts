/** An address in Prism's memory. */
export type Pointer = number

/** The part of Prism's C API that we call. Its package does not promise to export it, so the version is pinned. */
export interface Exports extends WebAssembly.Exports {
  memory: WebAssembly.Memory
  __stack_low: WebAssembly.Global
  _initialize(): void
  malloc(size: number): Pointer
  calloc(count: number, size: number): Pointer
  free(pointer: Pointer): void
  pm_parse_success_p(source: Pointer, length: number, options: Pointer): number
  pm_options_encoding_locked_set(options: Pointer, isLocked: number): void
  pm_options_partial_script_set(options: Pointer, isPartial: number): void
  pm_options_line_set(options: Pointer, line: number): void
  pm_parser_init(parser: Pointer, source: Pointer, length: number, options: Pointer): void
  pm_parse(parser: Pointer): Pointer
  pm_serialize(parser: Pointer, node: Pointer, buffer: Pointer): void
  pm_node_destroy(parser: Pointer, node: Pointer): void
  pm_parser_free(parser: Pointer): void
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
