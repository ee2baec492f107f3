import type { Document, Link, Parsed, SourceText, Text, WarningHandler } from '@rdoc-markup/markup'
import { anchorOf, decodeAnchor, decodeUrl, headingIds, textOf, walk } from '@rdoc-markup/markup'
import { looksLikeTarget } from '@rdoc-markup/markup/syntax'
import { ANY_RULE_MARK, TEXT_RULES } from './text-rules.js'

/** Warns about what RDoc reads without complaint, but not as its author meant. The tree has positions. */
export function lint({ document, original, format }: Parsed, warn: WarningHandler): void {
  let anchors: Set<string> | undefined
  const isRdoc = format === 'rdoc' || format === 'tomdoc'
  walk(document, (node, parent) => {
    if (node.type === 'text' && isRdoc && !node.literal) {
      checkText(node, parent.type === 'paragraph' && parent.children[0] === node, original, warn)
    }
    if (node.type !== 'link') return
    if (isRdoc) checkWordLink(node, original, warn)
    if (!node.url.startsWith('#')) return
    anchors ??= anchorsIn(document)
    checkAnchor(node, anchors, warn)
  })
}

/** The node as it was typed, where an escape still shows that a mark is meant as text. */
function typedText(node: Text | Link, original: SourceText): string {
  return original.text.slice(node.position?.start.offset ?? 0, node.position?.end.offset ?? 0)
}

function checkText(node: Text, startsParagraph: boolean, original: SourceText, warn: WarningHandler): void {
  const typed = typedText(node, original)
  if (!ANY_RULE_MARK.test(typed)) return
  const base = node.position?.start.offset ?? 0
  for (const { code, pattern, describe, atStart } of TEXT_RULES) {
    if (atStart && !startsParagraph) continue
    // `matchAll` would copy the pattern for each of thousands of texts.
    pattern.lastIndex = 0
    for (let match = pattern.exec(typed); match; match = pattern.exec(typed)) {
      const start = base + match.index
      warn({ code, ...describe(match), position: original.span(start, start + match[0].length) })
    }
  }
}

function checkWordLink(node: Link, original: SourceText, warn: WarningHandler): void {
  const { target, bare, position } = node
  if (bare || target === undefined || looksLikeTarget(target)) return
  const word = textOf(node)
  const typed = typedText(node, original)
  if (!typed.startsWith(`${word}[`)) return
  warn({
    code: 'accidental-link',
    message: `${typed} becomes a link to "${target}"`,
    fix: `Put it in <tt>…</tt>, or write ${word}\\[${target}]`,
    position,
  })
}

function anchorsIn(document: Document): Set<string> {
  const anchors = new Set(['', 'top', ...headingIds(document).flatMap(({ id, legacyId }) => [id, legacyId])])
  walk(document, (node) => {
    if (node.type === 'link' && node.id !== undefined) anchors.add(node.id)
    else if (node.type === 'footnote') anchors.add(`foottext-${node.number}`).add(`footmark-${node.number}`)
    else if (node.type === 'htmlBlock' || node.type === 'htmlInline') {
      for (const [, id = ''] of node.value.matchAll(/\b(?:id|name)=["']?([^\s"'>]+)/g)) anchors.add(id)
    }
  })
  return anchors
}

/** The anchors that RDoc adds to the page of a class, which a comment cannot see. */
const GENERATED_ANCHOR = /^(?:(?:method|attribute)-[ci]-|(?:class|module)-[A-Z]|[A-Z][A-Z\d_]+$)/

function checkAnchor({ url, position }: Link, anchors: Set<string>, warn: WarningHandler): void {
  const anchor = url.slice(1)
  if (anchors.has(anchor) || anchors.has(decodeUrl(anchor)) || GENERATED_ANCHOR.test(anchor)) return
  const near = anchorOf(decodeAnchor(anchor.replace(/^label-/, '')).replaceAll('_', ' '))
  const fix = anchors.has(near) ? `Link to #${near}` : 'Link to the id of a heading, as --to toc lists them'
  warn({ code: 'missing-anchor', message: `This page has no anchor ${url}`, fix, position })
}
