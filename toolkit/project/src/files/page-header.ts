// YARD's settings at the top of a page, such as `# @title Guide`. They may stand in an HTML comment.
import { type Format, formatNamed } from '@rdoc-markup/markup'

const LINE = /# ?@\w+ .*(?:\r?\n|$)/.source
const HEADER = new RegExp(`^\\ufeff?(?:<!--\\s*(?:${LINE})+\\s*--> *(?:\\r?\\n|$)|(?:${LINE})+)`)

/** `typed` is empty for a page that has none. */
export function headerOf(text: string): { typed: string; title: string | undefined; format: Format | undefined } {
  const [typed = ''] = HEADER.exec(text) ?? []
  const setting = (name: string): string | undefined => new RegExp(`@${name} (.*)`).exec(typed)?.[1]?.trim()
  return { typed, title: setting('title'), format: formatNamed(setting('markup') ?? null) }
}

/** Spaces take the place of the header, so that positions stay as they are. */
export const withoutHeader = (text: string): string =>
  text.replace(HEADER, (typed) => typed.replace(/[^\r\n\ufeff]/g, ' '))
