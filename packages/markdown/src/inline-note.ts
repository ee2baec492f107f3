// RDoc's inline footnotes, `^[text]`. Their brackets are paired once micromark has taken those that belong to links.
import { BACKSLASH, CLOSE_BRACKET, OPEN_BRACKET } from '@rdoc-markup/markup'
import type { Parent, PhrasingContent, Text } from 'mdast'
import type { Extension, Tokenizer } from 'micromark-util-types'
import { readMark } from './marks.js'

export interface InlineNote extends Parent {
  type: 'inlineNote'
  children: PhrasingContent[]
}

declare module 'mdast' {
  interface PhrasingContentMap {
    inlineNote: InlineNote
  }
  interface RootContentMap {
    inlineNote: InlineNote
  }
}

const CARET = 94

const noteStart: Tokenizer = (effects, ok, nok) =>
  readMark(effects, 'noteStart', (next) => (next === OPEN_BRACKET ? ok(next) : nok(next)))

const noteEnd: Tokenizer = (effects, ok) => readMark(effects, 'noteEnd', ok)

const escapedBracket: Tokenizer = (effects, ok, nok) => (backslash) => {
  effects.enter('escapedBracket')
  effects.consume(backslash)
  return (code) => {
    if (code !== OPEN_BRACKET) return nok(code)
    effects.consume(code)
    effects.exit('escapedBracket')
    return ok
  }
}

/** An opening bracket cannot be marked, since micromark takes each for the start of a link. So the escaped ones are. */
export const inlineNoteSyntax: Extension = {
  text: {
    [CARET]: { tokenize: noteStart },
    [CLOSE_BRACKET]: { tokenize: noteEnd, add: 'after' },
    [BACKSLASH]: { tokenize: escapedBracket },
  },
}

function withoutFirstCharacter(node: Text): Text[] {
  if (node.value.length === 1) return []
  const { position } = node
  const start = position && { ...position.start, offset: (position.start.offset ?? 0) + 1 }
  return [{ type: 'text', value: node.value.slice(1), position: start && { start, end: position.end } }]
}

/** A caret or bracket that is part of no note is text again, so that a name such as `\Array#[]` stays in one piece. */
function withoutNoteMarks(nodes: PhrasingContent[]): PhrasingContent[] {
  const result: PhrasingContent[] = []
  for (const node of nodes) {
    const last = result.at(-1)
    if (node.type !== 'text' && (node.type !== 'mark' || node.kind === 'suppression')) result.push(node)
    else if (last?.type !== 'text') result.push({ type: 'text', value: node.value, position: node.position })
    else {
      last.value += node.value
      last.position = last.position && node.position && { start: last.position.start, end: node.position.end }
    }
  }
  return result
}

/** Wraps what stands between each caret's brackets in an `inlineNote`. */
export function pairInlineNotes(nodes: PhrasingContent[]): PhrasingContent[] {
  const result: PhrasingContent[] = []
  /** For each open bracket, the index of its caret in `result`, if it has one. */
  const openers: (number | undefined)[] = []
  for (const node of nodes) {
    if (node.type === 'text') {
      const last = result.at(-1)
      const followsCaret = last?.type === 'mark' && last.kind === 'noteStart'
      for (const { index } of node.value.matchAll(/\[/g))
        openers.push(followsCaret && index === 0 ? result.length - 1 : undefined)
    }
    const opener = node.type === 'mark' && node.kind === 'noteEnd' ? openers.pop() : undefined
    if (opener === undefined) {
      result.push(node)
      continue
    }
    const [caret, first, ...rest] = result.splice(opener) as [PhrasingContent, Text, ...PhrasingContent[]]
    result.push({
      type: 'inlineNote',
      children: [...withoutFirstCharacter(first), ...rest],
      position: caret.position && node.position && { start: caret.position.start, end: node.position.end },
    })
  }
  return withoutNoteMarks(result)
}
