// Links and images that would be dead on the project's site.
import type { Rule } from '../passage.js'

export const linkRule: Rule = () => (passage) => {
  const { references, linted, isFragment } = passage
  // The reader sees no other text, but it knows how to respell an anchor of this one.
  const respelled = new Map(
    linted.flatMap((each) => (each.code === 'missing-anchor' ? [[each.position?.start.offset, each]] : [])),
  )
  const mayEdit = !linted.some(({ code }) => code === 'markdown-fence')
  return references.flatMap(({ links }) =>
    links.flatMap(({ url, lead, position, isAccidental }) => {
      // `opts[:x]` was never meant as a link, and gets the warning `accidental-link`.
      if (!lead?.fault || isAccidental) return []
      const own = url.startsWith('#') ? respelled.get(position?.start.offset) : undefined
      if (own && mayEdit) return own
      return url.startsWith('#') && isFragment && !own ? [] : { ...lead.fault, position }
    }),
  )
}
