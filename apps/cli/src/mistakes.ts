import type { Warning } from '@rdoc-markup/markup'

const isTypedAsMarkdown = ({ code }: Warning): boolean => code === 'markdown-fence' || code === 'markdown-table'

/** The closing lines of a conversion to Markdown, in which a mistake can no longer be told from what was meant. */
export function pointerToFix(warnings: readonly Warning[]): string {
  const count = warnings.filter(({ edits }) => edits !== undefined).length
  const subject = count === 1 ? '1 place looks like a mistake' : `${count} places look like mistakes`
  const fix = `${subject}, and the Markdown says what RDoc shows there. Run --check --fix on the RDoc first.\n`
  return (count > 0 ? fix : '') + pointerToLenient(warnings)
}

export function pointerToLenient(warnings: readonly Warning[]): string {
  const hint = 'Fences and tables that were typed into RDoc count as text. --lenient keeps them as Markdown.\n'
  return warnings.some(isTypedAsMarkdown) ? hint : ''
}
