// Where the references in comments and pages lead.
import { findMentions, type Reference } from '@rdoc-markup/formatter/crossref'
import { headingIds, type Position } from '@rdoc-markup/markup'
import {
  anchorOfMember,
  type Comment,
  type Entry,
  type FoundLink,
  isModule,
  type Model,
  originalOf,
  type ProjectFile,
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

function useOfLink({ lead, position }: FoundLink, text: ShownText, { siteMap }: Model): Use[] {
  const host = lead?.path === '' ? text.host : siteMap.pages.get(lead?.path ?? '')
  if (!host) return []
  const anchor = lead?.suffix?.split('#')[1]
  const member = isModule(host) ? host.members.find((each) => anchorOfMember(each) === anchor) : undefined
  return [member ? { position, reference: member } : { position, reference: host, anchor }]
}

/** What leads to the project's own documentation, in the part of a text that is written at an offset of a file. */
export function usesIn(model: Model, text: ShownText, file: ProjectFile, start: number | undefined): Use[] {
  const { mentions, links } = referencesIn(model, text, [file.shown, start])
  return [
    ...mentions.flatMap(({ position, reference, anchor, name }) => {
      const target = reference ?? (name === '' && anchor !== undefined ? text.host : undefined)
      return target ? { position, reference: target, anchor } : []
    }),
    ...links.flatMap((link) => useOfLink(link, text, model)),
  ]
}

/** It reads the comment as it is typed, so it also finds the name in a `(see …)` that has been replaced. */
function useOutside(view: View, comment: Comment, offset: number, context: string | undefined): Use | undefined {
  const mentions = findMentions(comment.document, () => originalOf(view.file), {
    store: view.session.library(),
    context,
  })
  const { position, reference } = mentions.find((each) => each.reference && covers(each.position, offset)) ?? {}
  return reference && { position, reference }
}

/** The reference at an offset in a comment or a page. It may lead to a gem, or to Ruby. */
export function useAt(view: View, offset: number): Use | undefined {
  const comment = commentAt(view, offset)
  if (!comment) return undefined
  const text = shownAt(view, comment, offset)
  const own =
    text && usesIn(view, text, view.file, comment.source?.start).find(({ position }) => covers(position, offset))
  if (own && view.project.entryFor(own.reference)) return own
  const context = (text?.comment.source === comment.source ? text?.owner.context : undefined) ?? contextAt(view, offset)
  return useOutside(view, comment, offset, context)
}

/** Each heading on the page that shows an entry, with its id there. */
export function headingsOn({ siteMap }: Model, entry: Entry) {
  const host = siteMap.module(entry.context ?? '') ?? entry
  return textsOn(host, 'comments').flatMap((text) =>
    headingIds(text.comment.document).map(({ heading, id }) => ({
      text,
      heading,
      id: siteMap.anchorsOn(host).place(text, id),
    })),
  )
}
