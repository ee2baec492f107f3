// RDoc's `word[target]`, and its targets that stand alone in text, such as `rdoc-ref:Cart`.
import { isAlphanumeric } from '@rdoc-markup/markup'
import type { Code, Effects, Extension, State, TokenizeContext } from 'micromark-util-types'
import { atEach } from './probe.js'
import { readTarget, readToken, targetLength } from './rdoc-link.js'

/** Without braces an index is far likelier than a link, so the target needs a scheme. */
const LINKED_WORD = /(?<![.\\])\w{1,100}(?=\[(?:https?|rdoc-ref|link):)/y
const startsWord = (previous: Code): boolean => previous === null || !isAlphanumeric(previous)
const WORD_STARTS = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz'

/**
 * It ends before marks that may close emphasis, and before a backslash, which escapes what follows. After a brace it is
 * a badge's label, whose alt text may hold spaces.
 */
const BARE_TARGET =
  /(?<![\w{-])(?:rdoc-(?:ref|label|image):[^\s\]`<|]*[^\s\]`<|*_~\\]|link:[\w-]*[./][\w./#%+-]*[A-Za-z\d])/y

export function wordLinkSyntax(text: string): Extension {
  function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    LINKED_WORD.lastIndex = this.now().offset
    const word = startsWord(this.previous) ? LINKED_WORD.exec(text)?.[0] : undefined
    const length = word ? targetLength(text, LINKED_WORD.lastIndex) : 0
    if (!word || length === 0) return nok
    effects.enter('rdocLink')
    return readToken(effects, 'data', word.length, readTarget(effects, length, ok, nok), nok)
  }
  return { text: atEach(WORD_STARTS, { tokenize, previous: startsWord }) }
}

export function bareTargetSyntax(text: string): Extension {
  function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    BARE_TARGET.lastIndex = this.now().offset
    const target = BARE_TARGET.exec(text)?.[0]
    return target ? readToken(effects, 'bareTarget', target.length, ok, nok) : nok
  }
  return { text: atEach('lr', { tokenize, previous: startsWord }) }
}
