// Points links at other targets. The tree says which text is a target, so prose and code that spell one stay as they are.
import { parse } from '@rdoc-markup/formats'
import { withLinksChanged } from '@rdoc-markup/formatter/html-text'
import {
  applyEdits,
  classify,
  type Document,
  isShown,
  type Link,
  type ParseOptions,
  type Position,
  type TextEdit,
  walk,
} from '@rdoc-markup/markup'
import type { Follower } from './context.js'
import { includedBy } from './passage.js'

/** A text without any of these has no link, and need not be parsed. */
const MAY_LINK = /[[{<]|link:|rdoc-/
const LEAF_BLOCKS = new Set(['paragraph', 'heading', 'verbatim', 'htmlBlock', 'table'])
/** How far from the end of a link its target is looked for. A title may stand between them. */
const LONGEST_TAIL = 2000

type Range = [start: number, end: number]

const rangeOf = (position: Position | undefined): Range => [position?.start.offset ?? 0, position?.end.offset ?? 0]

/** Where a link's `target`, or else its `url`, is typed in the text that it was read from. A label may spell it too. */
function targetOffsetOf(link: Link, text: string): number | undefined {
  const { url, target = url, position, children, bare, braced } = link
  const [start, end] = rangeOf(position)
  const afterLabel =
    bare || braced || text.startsWith('{file:', start) ? start : (children.at(-1)?.position?.end.offset ?? start)
  const from = Math.max(afterLabel, end - target.length - LONGEST_TAIL)
  const at = text.slice(from, end).indexOf(target)
  return at < 0 ? undefined : from + at
}

/** The new spelling of what `targetOffsetOf` finds. YARD's `file:` starts at the root, as RDoc's `link:` does. */
function movedTarget({ target, url, fromRoot }: Link, follower: Follower): string | undefined {
  if (target !== undefined || !fromRoot) return follower.link(target ?? url)
  return follower.link(`link:${url}`)?.slice('link:'.length)
}

function editsInNodes(text: string, document: Document, follower: Follower): TextEdit[] {
  const edits: TextEdit[] = []
  walk(document, (node) => {
    if (node.type === 'htmlBlock' || node.type === 'htmlInline') {
      const [start, end] = rangeOf(node.position)
      const html = withLinksChanged(text.slice(start, end), follower.link)
      if (html !== text.slice(start, end)) edits.push({ start, end, text: html })
    }
    if (node.type !== 'link') return
    const moved = movedTarget(node, follower)
    const start = moved === undefined ? undefined : targetOffsetOf(node, text)
    if (moved !== undefined && start !== undefined)
      edits.push({ start, end: start + (node.target ?? node.url).length, text: moved })
  })
  return edits
}

/** Markdown's definitions have no nodes. They are what is left of the shown lines, once the blocks are taken away. */
function editsInDefinitions(text: string, document: Document, reading: ParseOptions, follower: Follower): TextEdit[] {
  if (reading.format !== 'markdown' || !text.includes(']:')) return []
  const { lines, source } = classify(text, reading)
  const taken = lines.filter((line) => !isShown(line)).map(({ start, end }) => rangeOf(source.span(start, end)))
  walk(document, ({ type, position }) => void (LEAF_BLOCKS.has(type) && taken.push(rangeOf(position))))
  taken.sort(([first], [second]) => first - second)
  let next = 0
  return Array.from(text.matchAll(/(?<=\]: {0,9}<?)[^\s<>]+/g)).flatMap(({ 0: target, index: start }) => {
    while (next < taken.length && (taken[next] as Range)[1] <= start) next++
    const moved = start < (taken[next]?.[0] ?? text.length) ? follower.link(target) : undefined
    return moved === undefined ? [] : { start, end: start + target.length, text: moved }
  })
}

function editsInIncludes(text: string, reading: ParseOptions, follower: Follower): TextEdit[] {
  if (!text.includes(':include:')) return []
  const { lines, source } = classify(text, reading)
  return lines.flatMap((line) => {
    const name = includedBy(line)
    const moved = name === null ? undefined : follower.include?.(name)
    if (name === null || moved === undefined) return []
    const at = text.indexOf(name, source.span(line.start, line.end).start.offset)
    return { start: at, end: at + name.length, text: moved }
  })
}

/** A tree without its targets, its positions and the typed bodies of macros. A label that only repeats its target goes with that. */
function outlineOf(document: Document): string {
  return JSON.stringify(document.children, (key, value) => {
    if (key === 'position' || key === 'body') return undefined
    if (value?.type === 'htmlBlock' || value?.type === 'htmlInline') return withLinksChanged(value.value, () => '')
    if (value?.type !== 'link') return value
    const isRepeated = value.bare || (value.fromRoot && !value.target && value.children[0]?.value === value.url)
    return { link: isRepeated ? [] : value.children }
  })
}

function withLinksFollowed(text: string, reading: ParseOptions, follower: Follower): string {
  if (!MAY_LINK.test(text)) return text
  const document = parse(text, reading)
  const edits = [...editsInNodes(text, document, follower), ...editsInDefinitions(text, document, reading, follower)]
  if (edits.length === 0) return text
  const linked = applyEdits(text, edits)
  const [before, after] = [document, parse(linked, reading)].map(outlineOf)
  return before === after ? linked : text
}

/** Changes the targets of links and includes in a comment or a page. Links stay if anything else would change with them. */
export function followLinks(text: string, reading: ParseOptions, follower: Follower | undefined): string {
  if (!follower) return text
  const linked = withLinksFollowed(text, reading, follower)
  return applyEdits(linked, editsInIncludes(linked, reading, follower))
}
