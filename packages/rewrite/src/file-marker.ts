/**
 * The lines that Ruby's RDoc skips on its way to a file's first comment. They are fewer than Ruby's magic comments: a
 * marker below `# typed: true` is not seen. A coding line counts only at the very top, so nothing may go before it.
 */
const PREAMBLE =
  /^\ufeff?(?:#!.*\r?\n)?(?:[ \t]*#.{0,80}coding *[:=] *[\w.-]+(?: *|.{0,80}(?:-\*-|:) *)\r?\n)?(?:[ \t]*(?:#[ *-]*frozen[-_]string[-_]literal *:.*)?\r?\n){0,99}/i

/** Splits a Ruby or RBS file where its `:markup: markdown` belongs, and ends the head with that, as a comment of its own. */
export function splitAtMarker(text: string, lineEnding: string): [head: string, rest: string] {
  const preamble = PREAMBLE.exec(text)?.[0] ?? ''
  const gap = preamble.split('\n').at(-2)?.trim() ? lineEnding : ''
  return [`${preamble}${gap}# :markup: markdown${lineEnding}${lineEnding}`, text.slice(preamble.length)]
}
