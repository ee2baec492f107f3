// Everything in a finished text that leads somewhere else, whether it arrives or not.
import { findMentions, type Mention, REFERENCE_SCHEME } from '@rdoc-markup/formatter/crossref'
import { linkedUrls, shownImages } from '@rdoc-markup/formatter/html-text'
import { isAccidentalLink, type Origin, type Position, walk } from '@rdoc-markup/markup'
import { originalOf, type ProjectFiles } from '../files/project-file.js'
import type { ShownText } from './class-page.js'
import type { Lead, Links } from './links.js'
import type { SiteMap } from './site-map.js'

/** A link or an image, in markup or in raw HTML. */
export interface FoundLink {
  url: string
  position: Position | undefined
  /** Absent for a link to another host, and for an `rdoc-ref:`, which is among the mentions. */
  lead: Lead | undefined
  /** The link is typed like `opts[:x]`. */
  isAccidental: boolean
}

/** The names and links in a text that were written in one comment, which starts at `offset` in `file`. */
export function referencesIn(
  model: { files: ProjectFiles; siteMap: SiteMap; links: Links },
  text: ShownText,
  [file, offset]: [file: string, offset: number | undefined],
  context = text.owner.context,
): { mentions: Mention[]; links: FoundLink[] } {
  const { comment } = text
  const isWanted = (origin: Origin | undefined): boolean =>
    (origin ?? comment).file === file && (origin ? origin.comment : comment.source?.start) === offset
  const links: FoundLink[] = []
  walk(comment.document, (node) => {
    const { origin } = node
    if (!isWanted(origin)) return
    const add = (url: string, lead: Lead | undefined): number =>
      links.push({
        url,
        lead,
        position: (origin ?? node).position,
        isAccidental: node.type === 'link' && isAccidentalLink(node),
      })
    if (node.type === 'link')
      add(node.url, node.url.startsWith(REFERENCE_SCHEME) ? undefined : model.links.follow(node, text))
    else if (node.type === 'image') add(node.url, model.links.followImage(node, text))
    else if (node.type === 'htmlBlock' || node.type === 'htmlInline') {
      for (const url of linkedUrls(node.value)) add(url, model.links.follow({ url, origin }, text))
      for (const { url } of shownImages(node)) add(url, model.links.followImage({ url, origin }, text))
    }
  })
  const sourceOf = (origin: Origin | undefined) => originalOf(model.files.of(origin ?? comment))
  const mentions = findMentions(comment.document, sourceOf, { ...model.siteMap.namesFor(text), context })
  return { links, mentions: mentions.filter(({ origin }) => isWanted(origin)) }
}
