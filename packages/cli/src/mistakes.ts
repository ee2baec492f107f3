import type { Warning } from '@rdoc-markup/markup'

/** The closing line of a conversion to Markdown, in which a mistake can no longer be told from what was meant. */
export function pointerToFix(warnings: readonly Warning[]): string {
  const count = warnings.filter(({ edits }) => edits !== undefined).length
  if (count === 0) return ''
  const subject = count === 1 ? '1 place looks like a mistake' : `${count} places look like mistakes`
  return `${subject}, and the Markdown says what RDoc shows there. Run --check --fix on the RDoc first.\n`
}
