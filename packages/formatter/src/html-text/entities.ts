import { WINDOWS_1252 } from '@rdoc-markup/markup'
import { characterNamed } from '#named-characters'

const ENTITY = /&(?:#(\d+);?|#x([\da-f]+);?|([a-z][a-z\d]*)(;|(?!=)))/gi
/** The characters whose names, being older than the rule, need no semicolon. */
const OLD_CHARACTER = /^["&<>\xa0-\xff]$/

/** HTML reads the numbers 128 to 159 as Windows-1252 does. */
function characterOf(code: number): string {
  const isValid = code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff)
  return isValid ? (WINDOWS_1252[code - 128] ?? String.fromCodePoint(code)) : '\ufffd'
}

export function decodeEntities(text: string): string {
  return text.replace(ENTITY, (typed, decimal?: string, hex?: string, name?: string, semicolon?: string) => {
    if (name === undefined) return characterOf(decimal ? Number(decimal) : Number.parseInt(hex as string, 16))
    const character = characterNamed(name)
    return character && (semicolon || OLD_CHARACTER.test(character)) ? character : typed
  })
}
