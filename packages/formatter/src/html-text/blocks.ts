import { type Inline, mergeText, type Paragraph, textOf, type Verbatim } from '@rdoc-markup/markup'
import { InlinesOfHtml } from './inlines.js'

/** The nodes with single spaces inside, and none at either end. */
function trimmed(nodes: Inline[]): Inline[] {
  return mergeText(nodes).flatMap((node, index, all): Inline[] => {
    if (node.type === 'link') return [{ ...node, children: trimmed(node.children) }]
    if (node.type !== 'text') return [node]
    let value = node.value.replace(/ {2,}/g, ' ')
    if (index === 0) value = value.trimStart()
    if (index === all.length - 1) value = value.trimEnd()
    return value === '' ? [] : [{ ...node, value }]
  })
}

/** Code cannot link, so it shows the URL. */
function codeOf(node: Inline): string {
  const text = textOf(node)
  return 'url' in node && node.url !== text ? `${text} (${node.url})` : text
}

/** A block of raw HTML as a paragraph for each of its lines of text, or as code if it is preformatted. */
export function blocksOfHtml(html: string): (Paragraph | Verbatim)[] {
  const lines: Inline[][] = [[]]
  for (const node of new InlinesOfHtml().addHtml(html).nodes) {
    if (node.type === 'lineBreak') lines.push([])
    else lines.at(-1)?.push(node)
  }
  if (/^ *<pre[\s>]/i.test(html)) {
    const code = lines.map((line) => line.map(codeOf).join('')).join('\n')
    return [{ type: 'verbatim', value: code.replace(/^\n+/, '').trimEnd() }]
  }
  return lines.map(trimmed).flatMap((children) => (children.length > 0 ? [{ type: 'paragraph', children }] : []))
}
