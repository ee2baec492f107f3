import { CLOSE_BRACKET, OPEN_BRACKET } from '@rdoc-markup/markup'
import type { RootContent } from 'mdast'
import { normalizeIdentifier } from 'micromark-util-normalize-identifier'
import type { Extension, State, TokenizeContext } from 'micromark-util-types'

const DEFINITION = /\[(\^?)((?:[^\\[\]]|\\.){1,999})\]:/g

/** Footnotes have labels of their own. Input holds no NUL by the time it is a label. */
const FOOTNOTE = '\0'

/** Stands in for micromark's list of defined labels, which knows one window only and is searched item by item. */
function labelList(includes: (label: string) => boolean): string[] {
  return Object.assign([], { includes })
}

/**
 * The labels of links and footnotes across the windows of one document. `[a]` is a link only if `a` is defined, perhaps
 * in a later window. So the labels are first guessed, and a window that relied on a wrong guess is read again.
 */
export class Labels {
  #defined: Set<string>

  constructor(text: string) {
    const guesses = text.includes(']:') ? Array.from(text.matchAll(DEFINITION)) : []
    this.#defined = new Set(
      guesses.map(([, caret, label = '']) => (caret ? FOOTNOTE : '') + normalizeIdentifier(label)),
    )
  }

  /** An extension for one window, which records in `answers` what it was told. */
  extension(answers: Map<string, boolean>): Extension {
    const listFor = (kind: string): string[] =>
      labelList((label) => {
        const isDefined = this.#defined.has(kind + label)
        answers.set(kind + label, isDefined)
        return isDefined
      })
    const lists = { defined: listFor(''), gfmFootnotes: listFor(FOOTNOTE) }
    function tokenize(this: TokenizeContext, _effects: unknown, _ok: State, nok: State): State {
      Object.assign(this.parser, lists)
      return nok
    }
    // Every reference has a bracket, so the lists are in place before they are searched.
    return { text: { [OPEN_BRACKET]: { tokenize }, [CLOSE_BRACKET]: { tokenize } } }
  }

  /** Replaces the guesses with the definitions that the blocks really hold. */
  settle(blocks: RootContent[]): void {
    this.#defined = new Set()
    this.#collect(blocks)
  }

  #collect(nodes: RootContent[]): void {
    for (const node of nodes) {
      if (node.type === 'definition') this.#defined.add(normalizeIdentifier(node.identifier))
      if (node.type === 'footnoteDefinition') this.#defined.add(FOOTNOTE + normalizeIdentifier(node.identifier))
      if ('children' in node && node.type !== 'paragraph') this.#collect(node.children)
    }
  }

  wereRight(answers: Map<string, boolean>): boolean {
    for (const [label, answer] of answers) if (answer !== this.#defined.has(label)) return false
    return true
  }
}
