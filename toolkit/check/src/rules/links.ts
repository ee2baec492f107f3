// Links and images that would be dead on the project's site.
import { looksLikeTarget } from '@rdoc-markup/markup'
import type { FoundLink } from '@rdoc-markup/project'
import type { Passage, Rule } from '../passage.js'

/** `opts[:x]` was never meant as a link, and gets the warning `accidental-link`. */
function isAccidental({ url, position }: FoundLink, { file, comment }: Passage): boolean {
  const typed = file.text.slice(position?.start.offset, position?.end.offset)
  return comment.format !== 'markdown' && /^\w+\[/.test(typed) && !looksLikeTarget(url)
}

export const linkRule: Rule = () => (passage) => {
  const { references, linted, isFragment } = passage
  // The reader sees no other text, but it knows how to respell an anchor of this one.
  const respelled = new Map(
    linted.flatMap((each) => (each.code === 'missing-anchor' ? [[each.position?.start.offset, each]] : [])),
  )
  const mayEdit = !linted.some(({ code }) => code === 'markdown-fence')
  return references.flatMap(({ links }) =>
    links.flatMap((link) => {
      const { url, lead, position } = link
      if (!lead?.fault || isAccidental(link, passage)) return []
      const own = url.startsWith('#') ? respelled.get(position?.start.offset) : undefined
      if (own && mayEdit) return own
      return url.startsWith('#') && isFragment && !own ? [] : { ...lead.fault, position }
    }),
  )
}
