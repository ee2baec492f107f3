import type { Document, Link, Parsed, Text, WarningCode, WarningHandler } from '../index.js'
import {
  anchorOf,
  childrenOf,
  decodeAnchor,
  decodeUrl,
  explicitIds,
  footnoteIds,
  headingIds,
  TOP_ANCHORS,
  textOf,
  walk,
} from '../index.js'
import { looksLikeTarget } from '../syntax.js'
import { type Advice, ANY_RULE_MARK, TEXT_RULES, useTag } from './text-rules.js'

/** Tells of a mistake in `typed`, which starts at the offset `start`. */
type Report = (code: WarningCode, start: number, typed: string, advice: Advice) => void

/** Blanking these out lets a rule read across the lines of a comment, at the same offsets. */
const COMMENT_MARKS = /(?<=\n)[ \t]*(?:#+|\*|\/\/+)/g
/** How far from a mistake the rest of an address or of an expression is looked for. */
const REACH = 200

const oneLine = (text: string): string => text.replace(/\s+/g, ' ')

/** Warns about what RDoc reads without complaint, but not as its author meant. The tree has positions. */
export function lint({ document, original, format, options }: Parsed, warn: WarningHandler): void {
  let anchors: Set<string> | undefined
  const isRdoc = format === 'rdoc' || format === 'tomdoc'
  const report: Report = (code, start, typed, { message, fix, swaps }) =>
    warn({
      code,
      message: oneLine(message),
      fix: oneLine(fix),
      position: original.span(start, start + typed.length),
      ...(swaps && {
        edits: swaps.map(([from, to, text]) => ({ position: original.span(start + from, start + to), text })),
      }),
    })
  walk(document, (node, parent) => {
    if (node.type !== 'link' && (node.type !== 'text' || node.literal)) return
    const start = node.position?.start.offset ?? 0
    // As it was typed, an escape still shows that a mark is meant as text. Of included text there is only the directive.
    const typed = original.text.slice(start, node.position?.end.offset)
    const after = (length: number): string => original.text.slice(Math.max(0, start + length), start + length + REACH)
    if (node.type === 'text') {
      if (!isRdoc || !ANY_RULE_MARK.test(typed)) return
      const prose = options.comment ? typed.replace(COMMENT_MARKS, (marks) => ' '.repeat(marks.length)) : typed
      const isFirst = childrenOf(parent)[0] === node
      // The patterns look behind them, and must see that in `+cash+--never` the hyphens touch a word.
      const lead = isFirst ? '' : after(-1).charAt(0)
      return checkText(node, { start, typed: prose, after }, lead, isFirst && parent.type === 'paragraph', report)
    }
    const place = { start, typed, after }
    if (isRdoc) checkWordLink(node, place, report)
    if (!node.url.startsWith('#')) return
    anchors ??= anchorsIn(document)
    checkAnchor(node, place, anchors, report)
  })
}

/** A node in the original text. */
interface Place {
  start: number
  typed: string
  /** What follows its first `length` characters, as far as `REACH`. */
  after(length: number): string
}

function checkText(node: Text, place: Place, lead: string, startsParagraph: boolean, report: Report): void {
  const typed = lead + place.typed
  let shown: string | undefined
  for (const { code, pattern, describe, atStart } of TEXT_RULES) {
    if (atStart && !startsParagraph) continue
    let seen = 0
    // `matchAll` would copy the pattern for each of thousands of texts.
    pattern.lastIndex = lead.length
    for (let match = pattern.exec(typed); match; match = pattern.exec(typed)) {
      const advice = describe(match, place.after(pattern.lastIndex - lead.length))
      if (!advice) continue
      const isPlain = !/\\|<\//.test(match[0])
      // A paragraph may run on past a hidden part or a directive, which no edit may touch. Going forward keeps this linear.
      shown ??= oneLine(node.value)
      if (isPlain && seen >= 0) seen = shown.indexOf(oneLine(match[0]), seen)
      if (!isPlain || seen < 0) advice.swaps = undefined
      report(code, place.start + match.index - lead.length, match[0], advice)
    }
  }
}

/** An opening mark, and the start of a name. A `#` belongs to the name unless it is the mark of a comment's line. */
const CODE_BEFORE_LINK = /(?<![\w@$])([+`]?)[@$]*(?:\w|::|(?<=[^\s#] ?|# )#)*$/

function checkWordLink(node: Link, { start, typed, after }: Place, report: Report): void {
  const { target, bare } = node
  if (bare || target === undefined || looksLikeTarget(target)) return
  const word = textOf(node)
  if (!typed.startsWith(`${word}[`)) return
  // The link takes only the middle of `+@my_hash[:a][:b]+`.
  const [before = '', mark = ''] = CODE_BEFORE_LINK.exec(after(-REACH)) ?? []
  const [rest = '', closer] = /^(?:\[[^\s[\]\\]+\])*([+`(]|\.\w|)/.exec(after(typed.length)) ?? []
  // Anything else may be meant as a link, or be only a part of the code.
  const isIndex = mark === closer && /\[(?:[:'"\d-][^\s[\\<]*|\w+)\]$/.test(typed)
  const code = isIndex ? before + typed + rest : before + typed
  const { message, swaps } = useTag(code, mark, `becomes a link to "${target}"`)
  const fix = `Put it in <tt>…</tt>, or write ${before.slice(mark.length)}${word}\\[${target}]`
  report('accidental-link', start - before.length, code, { message, fix, swaps: isIndex ? swaps : undefined })
}

/** The ids that a link into the document may name. */
function anchorsIn(document: Document): Set<string> {
  const ofHeadings = headingIds(document).flatMap(({ id, legacyId }) => [id, legacyId])
  return new Set([...TOP_ANCHORS, ...ofHeadings, ...footnoteIds(document), ...explicitIds(document)])
}

/** The anchors that RDoc adds to the page of a class, which a comment cannot see. */
const GENERATED_ANCHOR = /^(?:(?:method|attribute)-[ci]-|(?:class|module)-[A-Z]|[A-Z][A-Z\d_]+$)/

function checkAnchor({ url }: Link, { start, typed }: Place, anchors: Set<string>, report: Report): void {
  const anchor = url.slice(1)
  if (anchors.has(anchor) || anchors.has(decodeUrl(anchor)) || GENERATED_ANCHOR.test(anchor)) return
  const near = anchorOf(decodeAnchor(anchor.replace(/^label-/, '')).replaceAll('_', ' '))
  const fix = anchors.has(near) ? `Link to #${near}` : 'Link to the id of a heading, as --to toc lists them'
  const end = typed.length - 1
  const canSwap = anchors.has(near) && typed.endsWith(url, end)
  const swaps: Advice['swaps'] = canSwap ? [[end - anchor.length, end, near]] : undefined
  report('missing-anchor', start, typed, { message: `This page has no anchor ${url}`, fix, swaps })
}
