// What search knows: every name with its weight, and all text in passages that each have an address.
import { textOfHtml } from '@rdoc-markup/formatter/html-text'
import { childrenOf, headingIds, type Node, textOf } from '@rdoc-markup/markup'
import { type Entry, hrefOf, isHistory, isModule, type ShownText, textsOn } from '@rdoc-markup/project'
import type { NameRow, SiteData, TextRow } from '../browser/data.js'
import type { Site } from '../site.js'

const NAME = /[A-Za-z_]\w*[?!]?/g
/** In prose, only such a word is surely a name and not English. */
const LOOKS_LIKE_NAME = /_|[a-z][A-Z]/
const INLINE_PARENTS = new Set(['paragraph', 'label', 'tableCell'])

/** Gathers the passages of a site, and counts the texts that mention each name. */
class Reader {
  readonly rows: TextRow[] = []
  readonly mentions = new Map<string, number>()
  readonly lengths = new Map<Entry, number>()
  readonly #site: Site
  #names = new Set<string>()

  constructor(site: Site) {
    this.#site = site
  }

  /** A text is cut at its headings, so that a result leads to the right part of a long one. */
  read(text: ShownText, owner: number): void {
    const { document } = text.comment
    const ids = new Map<Node, string>(headingIds(document).map(({ heading, id }) => [heading, id]))
    const rows: TextRow[] = [[owner, '']]
    this.#names = new Set()
    for (const block of document.children) {
      const id = ids.get(block)
      if (id === undefined) (rows.at(-1) as TextRow)[1] += this.#wordsOf(block, text.owner)
      else rows.push([owner, '', textOf(block), this.#site.map.anchorsOn(text.host).place(text, id)])
    }
    for (const row of rows) {
      row[1] = row[1].replace(/\s+/g, ' ').trim()
      if (row[1] || row[2]) this.rows.push(row)
      this.lengths.set(text.owner, (this.lengths.get(text.owner) ?? 0) + row[1].length)
    }
    this.#names.delete(text.owner.shortName)
    for (const name of this.#names) this.mentions.set(name, (this.mentions.get(name) ?? 0) + 1)
  }

  #wordsOf(node: Node, owner: Entry): string {
    if (node.type === 'htmlBlock' || node.type === 'htmlInline') return ` ${textOfHtml(node.value)} `
    if (node.type === 'text' || node.type === 'code' || node.type === 'verbatim') {
      for (const name of node.value.match(NAME) ?? [])
        if (node.type !== 'text' || LOOKS_LIKE_NAME.test(name)) this.#names.add(name)
      return node.type === 'verbatim' ? `${node.value} ` : node.value
    }
    let words = node.type === 'tag' ? `${node.key ?? node.name ?? ''} ` : ''
    for (const child of childrenOf(node))
      words += this.#wordsOf(this.#site.unbraced(child, owner.context) ?? child, owner)
    return INLINE_PARENTS.has(node.type) || node.type === 'heading' || node.type === 'lineBreak' ? `${words} ` : words
  }
}

/** How likely a reader is to want an entry: by the length of its text, and by how often others name it. */
function weightsOf(entries: readonly Entry[], { mentions, lengths }: Reader, site: Site): number[] {
  const lengthOf = (entry: Entry): number => lengths.get(entry) ?? 0
  // A mention does not say which of several namesakes it means, so they share it as they share the documentation.
  const totals = new Map<string, number>()
  for (const entry of entries) totals.set(entry.shortName, (totals.get(entry.shortName) ?? 0) + lengthOf(entry) + 50)
  return entries.map((entry) => {
    if (entry.kind === 'page') return isHistory(entry.name) ? 0.1 : 4
    const share = (lengthOf(entry) + 50) / (totals.get(entry.shortName) as number)
    const heirs = isModule(entry) ? site.map.heirsOf(entry).flatMap(([, names]) => names).length : 0
    const fame = Math.log2(1 + (mentions.get(entry.shortName) ?? 0) * share + heirs)
    return Math.round(10 * (1 + fame + Math.log2(1 + lengthOf(entry) / 200))) / 10
  })
}

export async function searchDataOf(site: Site): Promise<Pick<SiteData, 'search' | 'text'>> {
  const { map } = site
  const titles = await site.documentTitles()
  const entries = [...map.documents, ...map.modules.flatMap((module) => [module, ...module.members])]
  const indexes = new Map(entries.map((entry, index) => [entry, index]))
  const reader = new Reader(site)
  for (const host of [...map.documents, ...map.modules])
    for (const text of textsOn(host, 'comments')) reader.read(text, indexes.get(text.owner) as number)
  const weights = weightsOf(entries, reader, site)
  const search = entries.map((entry, index): NameRow => {
    const row: NameRow = [
      titles.get(entry) ?? entry.name,
      entry.kind,
      hrefOf(entry, ''),
      site.summaryOf(entry),
      weights[index] ?? 1,
    ]
    const ancestors = isModule(entry) ? map.classPage(entry).ancestors : []
    if (ancestors.length > 0) row[5] = ancestors.map((ancestor) => indexes.get(ancestor) as number)
    return row
  })
  return { search, text: reader.rows }
}
