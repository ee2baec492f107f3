// RDoc's `{label}[target]`. Its label is Markdown.
import { BACKSLASH, BACKTICK, CLOSE_BRACE, OPEN_BRACE } from '@rdoc-markup/markup'
import type { Code, Effects, Extension, State, Token, TokenizeContext } from 'micromark-util-types'
import { readTarget, readToken, targetLength } from './rdoc-link.js'

/** As for Markdown's own labels. It stops each `{` of `{a {a {a…` reading on to the end of the paragraph. */
const LONGEST_LABEL = 999
/** micromark's code for a line feed. */
const LINE_FEED = -4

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

    const start: State = (brace) => {
      effects.enter('rdocLink')
      return readToken(effects, 'rdocLinkMarker', 1, label, nok)(brace)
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

    const afterLabel: State = (brace) => {
      const length = chunk ? targetLength(text, this.now().offset + 1) : 0
      if (length === 0) return nok(brace)
      if (isInChunk) effects.exit('chunkText')
      return readToken(effects, 'rdocLinkMarker', 1, readTarget(effects, length, ok, nok), nok)(brace)
    }

    return start
  }
  return { text: { [OPEN_BRACE]: { tokenize } } }
}
