import type { ListKind } from '@rdoc-markup/markup'

/** The element for each kind of list, and the class or style that RDoc gives it. */
export const LIST_ELEMENTS: Record<ListKind, { name: string; className?: string; style?: string }> = {
  bullet: { name: 'ul' },
  number: { name: 'ol' },
  lowerAlpha: { name: 'ol', style: 'list-style-type: lower-alpha' },
  upperAlpha: { name: 'ol', style: 'list-style-type: upper-alpha' },
  label: { name: 'dl', className: 'rdoc-list label-list' },
  note: { name: 'dl', className: 'rdoc-list note-list' },
}

/** A block that shows tags has one more class, such as `rdoc-tags` or `rdoc-deprecated`. */
export function classOf({ role }: { role?: string }, usual?: string): string | undefined {
  return role === undefined ? usual : `${usual ?? ''} rdoc-${role}`.trim()
}
