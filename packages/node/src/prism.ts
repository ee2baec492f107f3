import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { loadPrism, type Prism } from '@rdoc-markup/prism'

export async function prismWasm(): Promise<BufferSource> {
  return new Uint8Array(await readFile(createRequire(import.meta.url).resolve('@ruby/prism/src/prism.wasm')))
}

let loading: Promise<Prism> | undefined

/** Ruby's parser. It is loaded once, and keeps nothing from one text to the next. */
export function nodePrism(): Promise<Prism> {
  loading ??= prismWasm().then(loadPrism)
  return loading
}
