// Version 1: `#v1:` and then the State as JSON, in UTF-8, deflated (RFC 1951), in base64url without padding.
import { type State, stateFrom } from './state.js'

/** A short link can inflate a thousandfold. */
const MOST_BYTES = 8_000_000

export const isPermalink = (fragment: string): boolean => /^#v\d+:/.test(fragment)

async function transform(
  bytes: Uint8Array<ArrayBuffer>,
  stream: GenericTransformStream,
): Promise<Uint8Array<ArrayBuffer>> {
  const reader = new Blob([bytes]).stream().pipeThrough<Uint8Array<ArrayBuffer>>(stream).getReader()
  const chunks: Uint8Array<ArrayBuffer>[] = []
  let length = 0
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    length += chunk.value.length
    if (length > MOST_BYTES) throw new Error('its text is too long')
    chunks.push(chunk.value)
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer())
}

export async function toPermalink(state: State): Promise<string> {
  const json = new TextEncoder().encode(JSON.stringify(state))
  if (json.length > MOST_BYTES) throw new Error('The text is too long for a permalink')
  const deflated = await transform(json, new CompressionStream('deflate-raw'))
  const base64 = btoa(Array.from(deflated, (byte) => String.fromCharCode(byte)).join(''))
  return `#v1:${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`
}

export async function fromPermalink(fragment: string): Promise<State> {
  if (!fragment.startsWith('#v1:')) throw new Error('it was made by a later version')
  const binary = atob(fragment.slice(4).replaceAll('-', '+').replaceAll('_', '/'))
  const json = await transform(
    Uint8Array.from(binary, (character) => character.charCodeAt(0)),
    new DecompressionStream('deflate-raw'),
  )
  return stateFrom(JSON.parse(new TextDecoder().decode(json)))
}
