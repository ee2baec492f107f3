// Where each record lies in an ri folder.
import type { OwnedMember } from '../names.js'
import type { Decode } from './marshal.js'

const folderOf = (module: string): string => module.replaceAll('::', '/')

export const moduleFile = (module: string): string => `${folderOf(module)}/cdesc-${module.split('::').at(-1)}.ri`

export function pageFile(page: string): string {
  const nameStart = page.lastIndexOf('/') + 1
  return `${page.slice(0, nameStart)}page-${page.slice(nameStart).replaceAll('.', '_')}.ri`
}

/** `codeOf` gives the number that a character has in the store's encoding. */
export function memberFile({ owner, name, singleton }: OwnedMember, codeOf: (character: string) => number): string {
  const escaped = name.replace(/\W/gu, (character) => `%${codeOf(character).toString(16).padStart(2, '0')}`)
  return `${folderOf(owner)}/${escaped}-${singleton ? 'c' : 'i'}.ri`
}

/** JavaScript can decode the older encodings but not encode them, so their codes are found by decoding each once. */
export function characterCodes(encoding: string | undefined, decode: Decode): (character: string) => number {
  const codes = new Map<string, number>()
  let next = 0x80
  return (character) => {
    const point = character.codePointAt(0) as number
    if (point < 0x80 || encoding === undefined || encoding === 'UTF-8') return point
    for (; next <= 0xffff && !codes.has(character); next++) {
      const decoded = decode(next > 0xff ? Uint8Array.of(next >> 8, next) : Uint8Array.of(next), encoding)
      if (!codes.has(decoded)) codes.set(decoded, next)
    }
    return codes.get(character) ?? point
  }
}
