import { BACKSLASH, codeAt, GREATER, HYPHEN, isAlphanumeric } from '../characters.js'
import type { Markup } from '../markup.js'
import type { Inline } from '../tree.js'

export function styleOfTag(name: string, markup: Markup | undefined): string | undefined {
  const added = markup?.tags.get(name)
  if (added !== undefined) return added
  if (name === 'tt' || name === 'code') return 'code'
  if (name === 'b') return 'strong'
  if (name === 'i' || name === 'em') return 'emphasis'
  return name === 's' || name === 'del' ? 'strike' : undefined
}

export function createStyled(style: string, children: Inline[]): Inline {
  const isBuiltIn = style === 'strong' || style === 'emphasis' || style === 'strike'
  return isBuiltIn ? { type: style, children } : { type: 'styled', style, children }
}

/** The tag name that starts at `start`, if `>` follows it. */
export function tagNameAt(text: string, start: number): string | undefined {
  let end = start
  let code = codeAt(text, end)
  while (isAlphanumeric(code) || code === HYPHEN) code = codeAt(text, ++end)
  return code === GREATER && end > start ? text.slice(start, end) : undefined
}

/** Where the first `closer` from `start` on stands that no backslash escapes, or -1. */
export function findCodeCloser(text: string, start: number, closer: string): number {
  for (let at = text.indexOf(closer, start); at >= 0; at = text.indexOf(closer, at + 1)) {
    let before = at
    while (before > start && text.charCodeAt(before - 1) === BACKSLASH) before--
    if ((at - before) % 2 === 0) return at
  }
  return -1
}

export function unescapeCode(code: string): string {
  return code.includes('\\') ? code.replace(/\\([\\<*+_`])/g, '$1') : code
}
