// RDoc's `\Name`, which keeps a name from being linked. mdast spells `\Name` and `\\Name` alike, so the backslash
// becomes a node of its own.
import { BACKSLASH } from '@rdoc-markup/markup'
import type { Extension, State, TokenizeContext, Tokenizer } from 'micromark-util-types'
import { readMark } from './marks.js'

/** It starts a word and no other backslash follows, so the paths `C:\Users` and `\Users\me` stay whole. */
const SUPPRESSION = /(?<![^\s([{"'\u201c\u2018*_>|/-])\\(?=[A-Z]|[a-z]+_[a-z\d])(?!\w+\\[A-Za-z])/y

export function suppressionSyntax(text: string): Extension {
  function tokenize(this: TokenizeContext, ...[effects, ok, nok]: Parameters<Tokenizer>): State {
    SUPPRESSION.lastIndex = this.now().offset
    return SUPPRESSION.test(text) ? readMark(effects, 'suppression', ok) : nok
  }
  return { text: { [BACKSLASH]: { tokenize } } }
}
