import { lineEndingOf } from './passage.js'

/**
 * The lines that Ruby's RDoc skips on its way to a file's first comment. They are fewer than Ruby's magic comments: a
 * marker below `# typed: true` is not seen. A coding line counts only at the very top, so nothing may go before it.
 */
const PREAMBLE =
  /^\ufeff?(?:#!.*\r?\n)?(?:[ \t]*#.{0,80}coding *[:=] *[\w.-]+(?: *|.{0,80}(?:-\*-|:) *)\r?\n)?(?:[ \t]*(?:#[ *-]*frozen[-_]string[-_]literal *:.*)?\r?\n){0,99}/i

/**
 * A Ruby file with `:markup: markdown` in its first comment. The marker can stand `apart` as a new first comment. If it
 * is `joined`, the present one stays first: only that documents the file, and only there `##` declares no method.
 */
export function withFileMarker(text: string, place: 'apart' | 'joined'): string {
  const lineEnding = lineEndingOf(text)
  const preamble = PREAMBLE.exec(text)?.[0] ?? ''
  const marker = `# :markup: markdown${lineEnding}`
  const opener = place === 'joined' ? /^(?:##[ \t]*\r?\n)?(?=#(?!#))/.exec(text.slice(preamble.length))?.[0] : undefined
  const head = preamble + (opener ?? '')
  const rest = text.slice(head.length)
  if (opener !== undefined) return head + marker + (/^#[ \t]*\r?\n/.test(rest) ? '' : `#${lineEnding}`) + rest
  const gap = preamble.split('\n').at(-2)?.trim() ? lineEnding : ''
  return head + gap + marker + lineEnding + rest
}
