import type { Inline, Text } from '../tree.js'
import { bareLink, IMAGE_SCHEME } from './target.js'

const ESCAPE = /\\([\\*_+`{}[\]<>])/g
const SCHEMES = 'link|https?|mailto|ftp|irc'
const SCHEME_END = new RegExp(`(?<=${SCHEMES}|rdoc-[a-z]+):`, 'y')
const URL_START = new RegExp(`(?:${SCHEMES}):|www\\.`)
const SUPPRESSION = /\\(?:[#:A-Z]|[a-z]+_[a-z\d])/
const RDOC_TARGET = /rdoc-[a-z]+:[^\t-\r \]]+/
const SPECIAL = new RegExp(`${URL_START.source}|${SUPPRESSION.source}|${RDOC_TARGET.source}`, 'g')
const URL_REST = /[\w.~:/?#[\]@!$&'()*+,;=%-]+\w/y
const NAME_REST = /[^\s()]*/y

export interface RunContext {
  inLabel: boolean
  /** Gives a node its position from offsets in the run as it was typed. */
  locate: ((node: Inline, start: number, end: number) => void) | undefined
}

interface Special {
  start: number
  end: number
}

/** Whether the colon at `offset` ends the scheme of a bare URL or of an `rdoc-NAME:` target. */
export function endsScheme(text: string, offset: number): boolean {
  SCHEME_END.lastIndex = offset
  return SCHEME_END.test(text)
}

/** The first bare URL, suppressed reference or `rdoc-NAME:` target from `start` on. */
export function findSpecial(text: string, start: number): Special | undefined {
  SPECIAL.lastIndex = start
  for (let match = SPECIAL.exec(text); match; match = SPECIAL.exec(text)) {
    if (match[0].startsWith('\\') || match[0].startsWith('rdoc-')) return { start: match.index, end: SPECIAL.lastIndex }
    URL_REST.lastIndex = SPECIAL.lastIndex
    if (URL_REST.test(text)) return { start: match.index, end: URL_REST.lastIndex }
  }
  return undefined
}

export function unescapeText(typed: string): string {
  return typed.includes('\\') ? typed.replace(ESCAPE, '$1') : typed
}

/** Maps ascending offsets in the unescaped text to offsets in `typed`. */
function typedOffsets(typed: string): (offset: number) => number {
  const escapes = Array.from(typed.matchAll(ESCAPE), (match, count) => match.index - count)
  let passed = 0
  return (offset) => {
    while (passed < escapes.length && (escapes[passed] as number) < offset) passed++
    return offset + passed
  }
}

/** Resolves the escapes in a run of text, splits it at what `findSpecial` finds, and adds the pieces to `nodes`. */
export function resolveRun(typed: string, { inLabel, locate }: RunContext, nodes: Inline[]): void {
  const text = unescapeText(typed)
  const typedOffset = locate && typedOffsets(typed)
  let done = 0
  const add = (node: Inline, end: number): void => {
    if (typedOffset) locate(node, typedOffset(done), typedOffset(end))
    nodes.push(node)
    done = end
  }
  let special = findSpecial(text, 0)
  while (special) {
    const { start, end } = special
    special = findSpecial(text, end)
    if (start > done) add({ type: 'text', value: text.slice(done, start) }, start)
    if (text.startsWith('\\', start)) {
      const name = suppressedName(text.slice(start + 1, special?.start))
      add(name, start + 1 + name.value.length)
    } else add(linkOrText(text.slice(start, end), inLabel), end)
  }
  if (done < text.length) add({ type: 'text', value: text.slice(done) }, text.length)
}

/** The name runs as far as a cross-reference could, so that no part of it is taken for another. */
function suppressedName(text: string): Text {
  NAME_REST.lastIndex = 0
  NAME_REST.test(text)
  return { type: 'text', value: text.slice(0, NAME_REST.lastIndex), suppressed: true }
}

function linkOrText(target: string, inLabel: boolean): Inline {
  const link = bareLink(target)
  const wouldNest = inLabel && !target.startsWith(IMAGE_SCHEME) && !(link.type === 'link' && link.labelOnly)
  return wouldNest ? { type: 'text', value: target, literal: true } : link
}
