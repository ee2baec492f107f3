import { write } from '@rdoc-markup/formats/on-demand'
import { type Block, createDocument, mapNodes, textOf } from '@rdoc-markup/markup'
import { nodePrism } from '@rdoc-markup/node/host'
import { code, entryText, literal, paragraph } from '@rdoc-markup/store'
import type { Hit } from '@rdoc-markup/store/lookup'
import { ToMarkdown } from '@rdoc-markup/to-markdown'
import type { Hover } from 'vscode-languageserver'
import type { Client } from '../client.js'
import { useInCode } from '../code-names.js'
import { commentAt } from '../place.js'
import { headingsOn, type Use, useAt } from '../targets.js'
import { rangeOf, type View } from '../view.js'

/** Some classes have a book for a comment, and many gems reopen `String`. A hover is a small window. */
const MOST_CHARACTERS = 3000
const MOST_HITS = 3

/** An editor can follow only a link to the web, would fetch an image from anywhere, and shows a top heading huge. */
const forEditor = (blocks: Block[]): Block[] =>
  mapNodes(blocks, (node, descend) => {
    if (node.type === 'image') return literal(textOf(node))
    if (node.type === 'link' && !/^https?:/.test(node.url)) return descend(node).children
    return node.type === 'heading'
      ? { ...descend(node), level: Math.min(6, Math.max(3, node.level + 1)) }
      : descend(node)
  })

function blocksOf({ entry, shelf }: Hit, from: Block | undefined): Block[] {
  const origin = shelf.origin ? [literal(` from ${shelf.origin}`)] : []
  const all = entryText(entry)
  return [
    paragraph({ type: 'strong', children: [code(entry.name)] }, ...origin),
    ...all.slice(from ? Math.max(0, all.indexOf(from)) : 0),
  ]
}

function shownFor(view: View, { reference, anchor }: Use): Block[] {
  const hits = view.session.library().hitsFor(reference)
  const documented = hits.filter(({ entry }) => entry.document.children.length > 0)
  const own = anchor === undefined ? undefined : view.project.entryFor(reference)
  const heading = own && headingsOn(view, own).find(({ id }) => id === anchor)?.heading
  const blocks = (documented.length > 0 ? documented.slice(0, MOST_HITS) : hits.slice(0, 1))
    .flatMap((hit): Block[] => [{ type: 'rule' }, ...blocksOf(hit, heading)])
    .slice(1)
  let length = 0
  const shown = blocks.filter((block) => {
    const fits = length < MOST_CHARACTERS
    if (fits) length += textOf(block).length
    return fits
  })
  if (shown.length < blocks.length) shown.push(paragraph(literal('…')))
  return forEditor(shown)
}

export async function hoverAt(view: View, offset: number, { hoverFormat: kind }: Client): Promise<Hover | null> {
  const find = async (): Promise<Hover | null> => {
    const use = commentAt(view, offset) ? useAt(view, offset) : useInCode(view, offset)
    if (!use) return null
    const document = createDocument(shownFor(view, use))
    const formatter = new ToMarkdown({ codeLanguage: (example) => nodePrism().languageOf(example) })
    const value = kind === 'markdown' ? formatter.convert(document) : await write(document, 'text', {})
    return value ? { contents: { kind, value }, range: rangeOf(use.position) } : null
  }
  return (await find()) ?? view.session.outside.ready().then(find)
}
