// Everything in a text that leads somewhere else, whether it arrives or not.
import { findMentions, type Mention, REFERENCE_SCHEME } from '@rdoc-markup/formatter/crossref'
import { linkedUrls, shownImages } from '@rdoc-markup/formatter/html-text'
import { type Document, isAccidentalLink, type Link, type Node, type Position, walk } from '@rdoc-markup/markup'
import type { Project } from '../project.js'
import type { ShownText } from './class-page.js'
import type { Lead } from './links.js'

/** A link or an image, in markup or in raw HTML. */
export interface FoundLink {
  url: string
  /** Of the whole link. */
  position: Position | undefined
  /** Of its target alone. It is absent if that is written elsewhere, as in a Markdown definition or an included file. */
  targetPosition: Position | undefined
  /** Absent for a link to another host, and for an `rdoc-ref:`, which is among the mentions. */
  lead: Lead | undefined
  /** The link is typed like `opts[:x]`. */
  isAccidental: boolean
}

/** How far from the end of a link its target is looked for. A title may stand between them. */
const LONGEST_TAIL = 2000

function offsetOf(target: string, from: number, { position }: Node, text: string): number | undefined {
  const end = position?.end.offset ?? 0
  const start = Math.max(from, end - target.length - LONGEST_TAIL)
  const at = text.slice(start, end).indexOf(target)
  return at < 0 ? undefined : start + at
}

/** Where a link's `target`, or else its `url`, is typed in the text that it was read from. A label may spell it too. */
export function targetOffsetOf(link: Link, text: string): number | undefined {
  const start = link.position?.start.offset ?? 0
  const startsWithTarget = link.bare || link.braced || text.startsWith('{file:', start)
  const from = startsWithTarget ? start : (link.children.at(-1)?.position?.end.offset ?? start)
  return offsetOf(link.target ?? link.url, from, link, text)
}

/** The names and links in a text. `document` is its tree, which a caller may have read afresh. */
export function referencesIn(
  project: Project,
  text: ShownText,
  document: Document = text.comment.document,
  context = text.owner.context,
): { mentions: Mention[]; links: FoundLink[] } {
  const { siteMap } = project
  const original = project.comments.textOf(project.fileOf(text.comment))
  const links: FoundLink[] = []
  walk(document, (node) => {
    const { position } = node
    const add = (url: string, lead: Lead | undefined, typed = url): void => {
      const start = position?.start.offset ?? 0
      const at =
        node.type === 'link' ? targetOffsetOf(node, original.text) : offsetOf(typed, start, node, original.text)
      const targetPosition = at === undefined ? undefined : original.span(at, at + typed.length)
      links.push({ url, lead, position, targetPosition, isAccidental: node.type === 'link' && isAccidentalLink(node) })
    }
    if (node.type === 'link')
      add(node.url, node.url.startsWith(REFERENCE_SCHEME) ? undefined : siteMap.links.follow(node, text), node.target)
    else if (node.type === 'image') add(node.url, siteMap.links.followImage(node, text), node.target)
    else if (node.type === 'htmlBlock' || node.type === 'htmlInline') {
      for (const url of linkedUrls(node.value)) add(url, siteMap.links.follow({ url }, text))
      for (const { url } of shownImages(node)) add(url, siteMap.links.followImage({ url }, text))
    }
  })
  return { links, mentions: findMentions(document, original, { ...siteMap.namesFor(text), context }) }
}
