// RDoc's inline footnotes, `^[text]`. The syntax extension only marks the caret, so that Markdown's own rules decide
// what is code, a link or an escape; the brackets are paired afterwards.
import { OPEN_BRACKET, type Point, type Position } from '@rdoc-markup/markup'
import type { Literal, Parent, PhrasingContent, Text } from 'mdast'
import type { Extension as MdastExtension } from 'mdast-util-from-markdown'
import type { Extension, State } from 'micromark-util-types'

interface NoteCaret extends Literal {
  type: 'noteCaret'
}

export interface InlineNote extends Parent {
  type: 'inlineNote'
  children: PhrasingContent[]
}

declare module 'mdast' {
  interface PhrasingContentMap {
    noteCaret: NoteCaret
    inlineNote: InlineNote
  }
  interface RootContentMap {
    noteCaret: NoteCaret
    inlineNote: InlineNote
  }
}

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    noteCaret: 'noteCaret'
  }
}

const CARET = 94

export const inlineNoteSyntax: Extension = {
  text: {
    [CARET]: {
      name: 'noteCaret',
      tokenize(effects, ok, nok): State {
        return (caret) => {
          effects.enter('noteCaret')
          effects.consume(caret)
          effects.exit('noteCaret')
          return (next) => (next === OPEN_BRACKET ? ok(next) : nok(next))
        }
      },
    },
  },
}

export const inlineNoteFromMarkdown: MdastExtension = {
  enter: {
    noteCaret(token) {
      this.enter({ type: 'noteCaret', value: '^' }, token)
      this.exit(token)
    },
  },
}

/** Text as pieces in which each bracket stands alone. Escapes hide their exact places, so offsets are kept inside the text's own. */
function splitAtBrackets(node: Text): Text[] {
  const { position } = node
  let done = 0
  return node.value
    .split(/([[\]])/)
    .filter((value) => value !== '')
    .map((value) => {
      const pointAt = (offset: number): Point => ({
        ...(position as Position).start,
        offset: Math.min((position?.start.offset ?? 0) + offset, position?.end.offset ?? 0),
      })
      done += value.length
      return {
        type: 'text',
        value,
        ...(position && { position: { start: pointAt(done - value.length), end: pointAt(done) } }),
      }
    })
}

/** Wraps what stands between each caret's brackets in an `inlineNote`. */
export function pairInlineNotes(nodes: PhrasingContent[]): PhrasingContent[] {
  const result: PhrasingContent[] = []
  const openers: number[] = []
  for (const node of nodes.flatMap((node): PhrasingContent[] =>
    node.type === 'text' ? splitAtBrackets(node) : [node],
  )) {
    const bracket = node.type === 'text' ? node.value : ''
    if (bracket === '[') openers.push(result.length)
    const opener = bracket === ']' ? openers.pop() : undefined
    const caret = opener === undefined ? undefined : result[opener - 1]
    if (opener === undefined || caret?.type !== 'noteCaret') {
      result.push(node)
      continue
    }
    const children = result.splice(opener - 1).slice(2)
    // The places of brackets are estimates, and the note must still hold its children.
    const ends = [node, ...children].flatMap(({ position }) => position?.end ?? [])
    const end = ends.reduce(
      (last, point) => ((point.offset ?? 0) > (last?.offset ?? -1) ? point : last),
      caret.position?.end,
    )
    result.push({
      type: 'inlineNote',
      children,
      position: caret.position && end && { start: caret.position.start, end },
    })
  }
  return result
}
