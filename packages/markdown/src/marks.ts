// Single characters of RDoc's additions. Our extensions only mark them, so that Markdown's own rules decide what is
// code, a link or an escape. They get their meaning when mdast is mapped to a Document.
import type { Literal } from 'mdast'
import type { Handle, Extension as MdastExtension } from 'mdast-util-from-markdown'
import type { Effects, State } from 'micromark-util-types'

/** What each mark shows where it turns out to mean nothing. An image's alt text is made of these too. */
const SHOWN = { noteStart: '^', noteEnd: ']', escapedBracket: '[', suppression: '' }

type MarkKind = keyof typeof SHOWN

interface Mark extends Literal {
  type: 'mark'
  kind: MarkKind
}

declare module 'mdast' {
  interface PhrasingContentMap {
    mark: Mark
  }
  interface RootContentMap {
    mark: Mark
  }
}

declare module 'micromark-util-types' {
  interface TokenTypeMap extends Record<MarkKind, MarkKind> {}
}

/** Reads the next character as a mark. */
export function readMark(effects: Effects, kind: MarkKind, next: State): State {
  return (code) => {
    effects.enter(kind)
    effects.consume(code)
    effects.exit(kind)
    return next
  }
}

const addMark: Handle = function (token) {
  const kind = token.type as MarkKind
  this.enter({ type: 'mark', kind, value: SHOWN[kind] }, token)
  this.exit(token)
}

export const marksFromMarkdown: MdastExtension = {
  enter: Object.fromEntries(Object.keys(SHOWN).map((kind) => [kind, addMark])),
}
