import { parse } from '@rdoc-markup/formats'
import { applyEdits, classify, isShown, type ParseOptions, type TextEdit, walk } from '@rdoc-markup/markup'
import type { Follower } from './context.js'

// The tree does not say where in a link its target stands, and has no nodes for definitions or for HTML attributes.
// So targets are found by what stands around them, and the tree only says what is code.
const TARGETS = [
  /(?<=\]\( {0,3}<)[^<>\n]{1,999}(?=>)/,
  /(?<=\]\( {0,3})[^\s()<]+/,
  /(?<=^[ \t#*>]{0,99}\[[^\]\n^]{1,200}\]: {0,9}<?)[^\s<>]+/,
  /(?<=\b(?:href|src)=["'])[^\s"']+/,
  /(?<=\}\[)[^\s[\]]+/,
  /(?<=\{)file:[^\s{}]+/,
  /\b(?:rdoc-ref|link):[^\s()<>[\]]{0,999}\w/,
].map(({ source }) => source)
const MARKDOWN_TARGET = new RegExp(TARGETS.join('|'), 'gm')
/** RDoc also has `word[target]`, and links the bare name of a page. */
const RDOC_TARGET = new RegExp(
  [...TARGETS, /(?<=\w\[)[^\s[\]]+/.source, /(?<![^\s({[*])[\w./-]{1,999}\.rdoc(?![\w/-]|\.\w)/.source].join('|'),
  'gm',
)

type Range = [start: number, end: number]

/** Code, and the lines that are no prose, in order. */
function rangesToKeep(text: string, reading: ParseOptions): Range[] {
  const { lines, source } = classify(text, reading)
  const positions = lines.filter((line) => !isShown(line)).map(({ start, end }) => source.span(start, end))
  walk(parse(text, reading), ({ type, position }) => {
    if (position && (type === 'verbatim' || type === 'code')) positions.push(position)
  })
  return positions.map(({ start, end }): Range => [start.offset ?? 0, end.offset ?? 0]).sort(([a], [b]) => a - b)
}

function linkEdits(text: string, reading: ParseOptions, follower: Follower, wasRdoc: boolean): TextEdit[] {
  const edits = [...text.matchAll(wasRdoc ? RDOC_TARGET : MARKDOWN_TARGET)].flatMap(({ 0: target, index }) => {
    // YARD's `file:` starts at the root, as RDoc's `link:` does.
    const isYards = target.startsWith('file:') && text[index - 1] === '{'
    const moved =
      (isYards ? follower.link(`link:${target.slice(5)}`)?.replace('link:', 'file:') : follower.link(target)) ?? target
    return moved === target ? [] : { start: index, end: index + target.length, text: moved }
  })
  if (edits.length === 0) return edits
  const kept = rangesToKeep(text, reading)
  let next = 0
  return edits.filter(({ start }) => {
    while (next < kept.length && (kept[next] as Range)[1] <= start) next++
    return start < (kept[next]?.[0] ?? Number.POSITIVE_INFINITY)
  })
}

function includeEdits(text: string, reading: ParseOptions, follower: Follower): TextEdit[] {
  if (!text.includes(':include:')) return []
  const { lines, source } = classify(text, reading)
  return lines.flatMap(({ kind, directive, start, end }) => {
    const name = kind === 'directive' && directive?.name === 'include' ? directive.value : null
    const moved = name === null ? undefined : follower.include?.(name)
    if (name === null || moved === undefined) return []
    const at = text.indexOf(name, source.span(start, end).start.offset)
    return { start: at, end: at + name.length, text: moved }
  })
}

/**
 * Changes the targets of links and includes in a comment or a page, and nothing else. `wasRdoc` holds for RDoc, and for
 * Markdown that has just been made from it.
 */
export function followLinks(
  text: string,
  reading: ParseOptions,
  follower: Follower | undefined,
  wasRdoc = false,
): string {
  if (!follower) return text
  const edits = [...linkEdits(text, reading, follower, wasRdoc), ...includeEdits(text, reading, follower)]
  return applyEdits(text, edits)
}
