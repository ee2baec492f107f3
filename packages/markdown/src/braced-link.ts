// RDoc's `{label}[target]`, which Ruby's authors keep typing in Markdown.
import {
  BACKSLASH,
  BACKTICK,
  CLOSE_BRACE,
  findTargetEnd,
  looksLikeTarget,
  OPEN_BRACE,
  unescapeTarget,
} from '@rdoc-markup/markup'
import type { Parent, PhrasingContent } from 'mdast'
import type { Extension as MdastExtension } from 'mdast-util-from-markdown'
import type { Code, Effects, Extension, State, Token, TokenizeContext } from 'micromark-util-types'

export interface BracedLink extends Parent {
  type: 'bracedLink'
  target: string
  children: PhrasingContent[]
}

declare module 'mdast' {
  interface PhrasingContentMap {
    bracedLink: BracedLink
  }
  interface RootContentMap {
    bracedLink: BracedLink
  }
}

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    bracedLink: 'bracedLink'
    bracedLinkStart: 'bracedLinkStart'
    bracedLinkTarget: 'bracedLinkTarget'
  }
}

/** As for Markdown's own labels. It stops each `{` of `{a {a {a…` reading on to the end of the paragraph. */
const LONGEST_LABEL = 999
/** micromark's code for a line feed. */
const LINE_FEED = -4

/** The length of the `}[target]` at `offset`, or 0. A hash with an index, `{a}[x]`, has no target. */
function targetLength(text: string, offset: number): number {
  const end = findTargetEnd(text, offset + 1)
  const startsMarkdownLink = text[end] === '(' || text[end] === '['
  return end >= 0 && !startsMarkdownLink && looksLikeTarget(text.slice(offset + 2, end - 1)) ? end - offset : 0
}

/** Follows a label's characters, to tell its closing brace from one that is paired, escaped or in code. */
class LabelScanner {
  #length = 0
  #depth = 0
  #inCode = false
  #isEscaped = false
  #previous: Code = null

  get isHopeless(): boolean {
    return this.#length > LONGEST_LABEL || this.#depth > 1
  }

  endsAt(code: Code): boolean {
    const isPlain = !this.#isEscaped && !this.#inCode
    if (code === BACKTICK && !this.#isEscaped && this.#previous !== BACKTICK) this.#inCode = !this.#inCode
    if (isPlain && code === OPEN_BRACE) this.#depth++
    if (isPlain && code === CLOSE_BRACE) this.#depth--
    this.#isEscaped = isPlain && code === BACKSLASH
    this.#previous = code
    this.#length++
    return this.#depth < 0
  }
}

export function bracedLinkSyntax(text: string): Extension {
  function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    const scanner = new LabelScanner()
    let chunk: Token | undefined
    let isInChunk = false
    let remaining = 0

    const start: State = (brace) => {
      effects.enter('bracedLink')
      effects.enter('bracedLinkStart')
      effects.consume(brace)
      effects.exit('bracedLinkStart')
      return label
    }

    // The label is a chain of chunks, one for each line, which micromark reads later as inline Markdown.
    const label: State = (code) => {
      if (code === null || scanner.isHopeless) return nok(code)
      if (scanner.endsAt(code)) return afterLabel(code)
      if (!isInChunk) {
        const previous = chunk
        chunk = effects.enter('chunkText', { contentType: 'text', previous })
        if (previous) previous.next = chunk
      }
      effects.consume(code)
      isInChunk = code !== LINE_FEED
      if (!isInChunk) effects.exit('chunkText')
      return label
    }

    const afterLabel: State = (code) => {
      remaining = chunk ? targetLength(text, this.now().offset) : 0
      if (remaining === 0) return nok(code)
      if (isInChunk) effects.exit('chunkText')
      effects.enter('bracedLinkTarget')
      return target(code)
    }

    const target: State = (code) => {
      // A table cell may end inside what looked like a target.
      if (code === null) return nok(code)
      effects.consume(code)
      if (--remaining > 0) return target
      effects.exit('bracedLinkTarget')
      effects.exit('bracedLink')
      return ok
    }

    return start
  }
  return { text: { [OPEN_BRACE]: { tokenize } } }
}

export const bracedLinkFromMarkdown: MdastExtension = {
  canContainEols: ['bracedLink'],
  enter: {
    bracedLink(token) {
      this.enter({ type: 'bracedLink', target: '', children: [] }, token)
    },
  },
  exit: {
    bracedLinkTarget(token) {
      const link = this.stack.at(-1) as BracedLink
      link.target = unescapeTarget(this.sliceSerialize(token).slice('}['.length, -1))
    },
    bracedLink(token) {
      this.exit(token)
    },
  },
}
