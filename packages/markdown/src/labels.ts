// `[a]` is a link only if `a` is defined, perhaps in a later window. So the labels of the whole document are first
// guessed, and a window that relied on a wrong guess is read again.
import type { RootContent } from 'mdast'
import { normalizeIdentifier } from 'micromark-util-normalize-identifier'
import type { Extension } from 'micromark-util-types'
import { atEach, probe } from './probe.js'

const DEFINITION = /\[(\^?)((?:[^\\[\]]|\\.){1,999})\]:/g

/** Put before the label of a footnote, to keep it apart from those of links. No label holds a NUL. */
const FOOTNOTE = '\0'

/** Each label that micromark asked about, and whether it was told that the label is defined. */
export type Answers = Map<string, boolean>

/** All that micromark does with `parser.defined` and `parser.gfmFootnotes`, its arrays of the labels it has seen. */
interface LabelList {
  push(label: string): void
  includes(label: string): boolean
}

/** Labels that look defined. They may turn out to stand in code, or in the middle of a paragraph. */
export function guessLabels(text: string): Set<string> {
  const guesses = text.includes(']:') ? Array.from(text.matchAll(DEFINITION)) : []
  return new Set(guesses.map(([, caret, label = '']) => (caret ? FOOTNOTE : '') + normalizeIdentifier(label)))
}

/** Adds the labels that these blocks really define. */
export function collectLabels(blocks: RootContent[], labels: Set<string>): void {
  for (const node of blocks) {
    if (node.type === 'definition') labels.add(normalizeIdentifier(node.identifier))
    if (node.type === 'footnoteDefinition') labels.add(FOOTNOTE + normalizeIdentifier(node.identifier))
    if ('children' in node && node.type !== 'paragraph') collectLabels(node.children, labels)
  }
}

/** Makes micromark ask `labels` in place of its own arrays, which know one window only, and records the answers. */
export function labelHook(labels: Set<string>, answers: Answers): Extension {
  const listOf = (prefix: string): LabelList => ({
    push() {},
    includes(label) {
      const isDefined = labels.has(prefix + label)
      answers.set(prefix + label, isDefined)
      return isDefined
    },
  })
  const lists = { defined: listOf(''), gfmFootnotes: listOf(FOOTNOTE) }
  // Every reference has brackets, so the lists are in place before they are asked.
  return {
    text: atEach(
      '[]',
      probe(({ parser }) => Object.assign(parser, lists)),
    ),
  }
}

export function areStillRight(answers: Answers, labels: Set<string>): boolean {
  for (const [label, answer] of answers) if (answer !== labels.has(label)) return false
  return true
}
