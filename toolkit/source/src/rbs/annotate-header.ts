import type { Range, SourceComment } from '../types.js'

/**
 * From after a line's `#` to the end of `-->`. The empty line that is left parts the texts of two headers, as the
 * `----` above the second was meant to: Markdown would make a heading of the text above it.
 */
const HEADER =
  /(?<=^[ \t]*#) ?(?:---- *[\r\n]\s*# ?)?<!--(?: *rdoc-file=.*-->| *[\r\n]\s*# +rdoc-file=.*(?:[\r\n]\s*# {2}.*)*[\r\n]\s*# ?-->)/gm

/** Cuts out the HTML comments in which `rbs annotate` says where it copied a text from. */
export function omitHeaders(text: string, comment: SourceComment): void {
  const own = text.slice(comment.start, comment.end)
  if (!own.includes('rdoc-file=')) return
  const omitted = Array.from(own.matchAll(HEADER), ({ 0: header, index }): Range => {
    const start = comment.start + index
    return [start, start + header.length]
  })
  if (omitted.length === 0) return
  comment.omitted = omitted
  if (!/[^#\s]/.test(own.replace(HEADER, ''))) comment.isEmpty = true
}
