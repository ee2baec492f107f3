// Everything in a text that leads somewhere else, whether it arrives or not.
import { findMentions, type Mention, REFERENCE_SCHEME } from '@rdoc-markup/formatter/crossref'
import { linkedUrls, shownImages } from '@rdoc-markup/formatter/html-text'
import { type Document, type Position, type SourceText, walk } from '@rdoc-markup/markup'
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
}

/** How far from the end of a link its target is looked for. A title may stand between them. */
const LONGEST_TAIL = 2000

function positionOf(target: string, within: Position | undefined, original: SourceText): Position | undefined {
  const end = within?.end.offset ?? 0
  const start = Math.max(within?.start.offset ?? 0, end - target.length - LONGEST_TAIL)
  const at = original.text.slice(start, end).lastIndexOf(target)
  return at < 0 ? undefined : original.span(start + at, start + at + target.length)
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
    const add = (url: string, lead: Lead | undefined, typed = url): void =>
      void links.push({ url, lead, position, targetPosition: positionOf(typed, position, original) })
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
