/**
 * The lines that Ruby's RDoc skips on its way to a file's first comment. They are fewer than Ruby's magic comments: a
 * marker below `# typed: true` is not seen. A coding line counts only at the very top, so nothing may go before it.
 */
const PREAMBLE =
  /^\ufeff?(?:#!.*\r?\n)?(?:[ \t]*#.{0,80}coding *[:=] *[\w.-]+(?: *|.{0,80}(?:-\*-|:) *)\r?\n)?(?:[ \t]*(?:#[ *-]*frozen[-_]string[-_]literal *:.*)?\r?\n){0,99}/i

/**
 * Splits a Ruby or RBS file where its `:markup: markdown` belongs, and ends the head with that. The marker is a comment
 * of its own, unless it `joins` the next: only the first comment documents the file, so that one has to stay first.
 */
export function splitAtMarker(text: string, lineEnding: string, joins = false): [head: string, rest: string] {
  const preamble = PREAMBLE.exec(text)?.[0] ?? ''
  const rest = text.slice(preamble.length)
  const marker = `# :markup: markdown${lineEnding}`
  if (joins && /^#(?!#)/.test(rest))
    return [preamble + marker + (/^#[ \t]*\r?\n/.test(rest) ? '' : `#${lineEnding}`), rest]
  const gap = preamble.split('\n').at(-2)?.trim() ? lineEnding : ''
  return [preamble + gap + marker + lineEnding, rest]
}
