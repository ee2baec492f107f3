import { codeAt, isAlphanumeric } from '@rdoc-markup/markup'
import { findSpecial, findTargetEnd, styleOfTag, tagNameAt, WordFinder } from '@rdoc-markup/markup/syntax'

/** How much to escape: nothing, what is markup within one text, or everything that could be. */
export type Care = 'none' | 'some' | 'all'

/** RDoc has no escape for some things. Empty bold text keeps them from being read as markup, and shows nothing. */
export const NOTHING = '<b></b>'

const ESCAPABLE = /[\\*_+`{}[\]<>]/g

function isMarkupAt(text: string, at: number, inLink: boolean, words: WordFinder): boolean {
  const character = text.charAt(at)
  switch (character) {
    case '\\':
      return at + 1 === text.length || '\\*_+`{}[]<>'.includes(text.charAt(at + 1))
    case '{':
    case '}':
      return inLink
    case '[':
      return (isAlphanumeric(codeAt(text, at - 1)) || text[at - 1] === '}') && findTargetEnd(text, at) >= 0
    case '<': {
      const name = tagNameAt(text, text[at + 1] === '/' ? at + 2 : at + 1)
      return name !== undefined && (name === 'br' || styleOfTag(name, undefined) !== undefined)
    }
    case ']':
    case '>':
      return false
    default: {
      const opens = (mark: string): boolean => text.startsWith(mark, at) && words.findEnd(at + mark.length, mark) >= 0
      return words.canOpen(at) && (opens(character) || opens(character + character))
    }
  }
}

export function escapeText(text: string, care: Care, inLink: boolean): string {
  if (care === 'none') return text
  if (care === 'all') return text.replace(ESCAPABLE, '\\$&')
  const words = new WordFinder(false)
  words.reset(text)
  return text.replace(ESCAPABLE, (character, at: number) =>
    isMarkupAt(text, at, inLink, words) ? `\\${character}` : character,
  )
}

/** Writes plain text so that nothing in it becomes a link or loses a backslash. Only other formats give such text. */
export function withoutSpecials(text: string, escapePiece: (piece: string) => string, keepsUrls: boolean): string {
  let written = ''
  let done = 0
  for (let found = findSpecial(text, 0); found; found = findSpecial(text, found.end)) {
    const { start, end } = found
    if (text.startsWith('\\', start)) {
      // A second backslash is dropped in place of the first.
      written += `${escapePiece(text.slice(done, start))}\\\\\\`
      done = start + 1
    } else if (!keepsUrls) {
      // Every scheme ends in one of these, and a URL may hold further ones.
      const pieces = text.slice(start, end).split(/(?<=[a-z])(?=:)|(?<=www)(?=\.)|(?<=\\)/)
      written += escapePiece(text.slice(done, start)) + pieces.map(escapePiece).join(NOTHING)
      done = end
    }
  }
  return written + escapePiece(text.slice(done))
}

export function codeTag(code: string): string {
  const tag = code.includes('</tt>') && !code.includes('</code>') ? 'code' : 'tt'
  const escaped = code.replace(/\\(?=[\\<*+_`]|$)/g, '\\\\').replaceAll(`</${tag}>`, `\\</${tag}>`)
  return `<${tag}>${escaped}</${tag}>`
}

export function escapeTarget(target: string): string {
  return target.replace(/[[\]\\]/g, '\\$&').replace(/[\t-\r ]/g, encodeURIComponent)
}

/** The word between the first of `marks` that can hold it, if any can. */
export function wordPair(word: string, marks: readonly string[]): string | undefined {
  const words = new WordFinder(false)
  for (const mark of marks) {
    const pair = mark + word + mark
    words.reset(pair)
    const isDoubledByWord = mark.length === 1 && word.startsWith(mark)
    if (!isDoubledByWord && words.findEnd(mark.length, mark) === pair.length - mark.length) return pair
  }
  return undefined
}
