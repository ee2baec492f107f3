// What RDoc's own kinds of link have in common. Ruby's authors keep typing them in Markdown.
import { findTargetEnd, looksLikeTarget, unescapeTarget } from '@rdoc-markup/markup'
import type { Parent, PhrasingContent } from 'mdast'
import type { Extension as MdastExtension } from 'mdast-util-from-markdown'
import type { Effects, State, TokenType } from 'micromark-util-types'

export interface RdocLink extends Parent {
  type: 'rdocLink'
  target: string
  /** The target stood alone, and is also the label. */
  bare?: true
  children: PhrasingContent[]
}

declare module 'mdast' {
  interface PhrasingContentMap {
    rdocLink: RdocLink
  }
  interface RootContentMap {
    rdocLink: RdocLink
  }
}

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    bareTarget: 'bareTarget'
    rdocLink: 'rdocLink'
    rdocLinkMarker: 'rdocLinkMarker'
    rdocLinkTarget: 'rdocLinkTarget'
  }
}

/** The length of the `[target]` at `offset`, or 0. An index such as `[:id]` is no target. */
export function targetLength(text: string, offset: number): number {
  const end = findTargetEnd(text, offset)
  const isMarkdownLabel = text[end] === '(' || text[end] === '['
  return end >= 0 && !isMarkdownLabel && looksLikeTarget(text.slice(offset + 1, end - 1)) ? end - offset : 0
}

/** Reads `length` characters as one token. */
export function readToken(effects: Effects, type: TokenType, length: number, ok: State, nok: State): State {
  let remaining = length
  const next: State = (code) => {
    // What was measured in the text may reach past the end of a table's cell.
    if (code === null) return nok(code)
    if (remaining === length) effects.enter(type)
    effects.consume(code)
    if (--remaining > 0) return next
    effects.exit(type)
    return ok
  }
  return next
}

/** Reads the target that ends a link. */
export function readTarget(effects: Effects, length: number, ok: State, nok: State): State {
  const end: State = (code) => {
    effects.exit('rdocLink')
    return ok(code)
  }
  return readToken(effects, 'rdocLinkTarget', length, end, nok)
}

export const rdocLinkFromMarkdown: MdastExtension = {
  canContainEols: ['rdocLink'],
  enter: {
    bareTarget(token) {
      const typed = this.sliceSerialize(token)
      // In the label of a link it is only text, where a backslash escapes nothing but punctuation.
      const value = typed.replace(/\\([!-/:-@[-`{-~])/g, '$1')
      this.enter(
        { type: 'rdocLink', target: unescapeTarget(typed), bare: true, children: [{ type: 'text', value }] },
        token,
      )
      this.exit(token)
    },
    rdocLink(token) {
      this.enter({ type: 'rdocLink', target: '', children: [] }, token)
    },
  },
  exit: {
    rdocLinkTarget(token) {
      const link = this.stack.at(-1) as RdocLink
      link.target = unescapeTarget(this.sliceSerialize(token).slice(1, -1))
    },
    rdocLink(token) {
      this.exit(token)
    },
  },
}
