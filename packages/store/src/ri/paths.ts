// Where each record lies in an ri folder.
import { encodeLike, standardName } from '@rdoc-markup/markup/encoding'
import type { OwnedMember } from '../names.js'

const folderOf = (module: string): string => module.replaceAll('::', '/')

export const moduleFile = (module: string): string => `${folderOf(module)}/cdesc-${module.split('::').at(-1)}.ri`

export function pageFile(page: string): string {
  const nameStart = page.lastIndexOf('/') + 1
  return `${page.slice(0, nameStart)}page-${page.slice(nameStart).replaceAll('.', '_')}.ri`
}

/** The number that Ruby gives a character: its code point in Unicode, and otherwise its bytes as one number. */
function codeOf(character: string, rubyEncoding = 'UTF-8'): number {
  const encoding = standardName(rubyEncoding) ?? 'utf-8'
  if (character < '\x80' || encoding.startsWith('utf-')) return character.codePointAt(0) as number
  return encodeLike({ encoding, byteOrderMark: false }, character).reduce((code, byte) => code * 256 + byte, 0)
}

export function memberFile({ owner, name, singleton }: OwnedMember, encoding: string | undefined): string {
  const escaped = name.replace(/\W/gu, (character) => `%${codeOf(character, encoding).toString(16).padStart(2, '0')}`)
  return `${folderOf(owner)}/${escaped}-${singleton ? 'c' : 'i'}.ri`
}
