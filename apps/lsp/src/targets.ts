// Where the references in comments and pages lead.
import { findMentions, type Reference } from '@rdoc-markup/formatter/crossref'
import { headingIds, type Position } from '@rdoc-markup/markup'
import {
  anchorOfMember,
  type Comment,
  type Entry,
  type FoundLink,
  isModule,
  type Project,
  referencesIn,
  type ShownText,
  textsOn,
} from '@rdoc-markup/project'
import { commentAt, contextAt, shownAt } from './place.js'
import { covers, type View } from './view.js'

/** A reference or a link that leads somewhere. */
export interface Use {
  position: Position | undefined
  reference: Reference
  /** The id of a heading on the reference's page. */
  anchor?: string | undefined
}

function useOfLink({ lead, position }: FoundLink, text: ShownText, { siteMap }: Project): Use[] {
  const host = lead?.path === '' ? text.host : siteMap.pages.get(lead?.path ?? '')
  if (!host) return []
  const anchor = lead?.suffix?.split('#')[1]
  const member = isModule(host) ? host.members.find((each) => anchorOfMember(each) === anchor) : undefined
  return [member ? { position, reference: member } : { position, reference: host, anchor }]
}

/** What a text has that leads to the project's own documentation. */
export function usesIn(project: Project, text: ShownText): Use[] {
  const { mentions, links } = referencesIn(project, text, (text.comment.original ?? text.comment).document)
  return [
    ...mentions.flatMap(({ position, reference, anchor, name }) => {
      const target = reference ?? (name === '' && anchor !== undefined ? text.host : undefined)
      return target ? { position, reference: target, anchor } : []
    }),
    ...links.flatMap((link) => useOfLink(link, text, project)),
  ]
}

function useOutside(view: View, comment: Comment, offset: number, context: string | undefined): Use | undefined {
  const original = view.project.comments.textOf(view.file)
  const mentions = findMentions(comment.document, original, { store: view.session.library(), context })
  const { position, reference } = mentions.find((each) => each.reference && covers(each.position, offset)) ?? {}
  return reference && { position, reference }
}

/** A tag's types are no nodes, so the name is taken from the text. */
function useInTypes(view: View, offset: number, context: string | undefined): Use | undefined {
  const { text } = view.file
  const start = text.lastIndexOf('\n', offset - 1) + 1
  const [types = ''] = /^\ufeff?[ \t#*]*@!?\w+[^[\n]{0,200}\[[^\]\n]{0,500}/.exec(text.slice(start, start + 1000)) ?? []
  for (const { 0: name, index } of types.matchAll(/(?:::)?[A-Z][\w:]*/g)) {
    const position = view.project.comments.textOf(view.file).span(start + index, start + index + name.length)
    const reference = covers(position, offset) && view.session.library().resolve(name, context)
    if (reference) return { position, reference }
  }
  return undefined
}

/** The reference at an offset in a comment or a page. It may lead to a gem, or to Ruby. */
export function useAt(view: View, offset: number): Use | undefined {
  const comment = commentAt(view, offset)
  if (!comment) return undefined
  const text = shownAt(view, comment, offset)
  const own = text && usesIn(view.project, text).find(({ position }) => covers(position, offset))
  if (own && view.project.entryFor(own.reference)) return own
  const context = text?.owner.context ?? contextAt(view, offset)
  return useOutside(view, comment, offset, context) ?? useInTypes(view, offset, context)
}

/** Each heading on the page that shows an entry, with its id there. */
export function headingsOn(project: Project, entry: Entry) {
  const host = project.siteMap.module(entry.context ?? '') ?? entry
  return textsOn(host).flatMap((text) =>
    headingIds(text.comment.document).map(({ heading, id }) => ({
      text,
      heading,
      id: project.siteMap.anchorsOn(host).place(text, id),
    })),
  )
}
