import type { ParseOptions } from '@rdoc-markup/markup'
import { ToRdoc } from './to-rdoc.js'

const HIDDEN_PART = /^-- *$[\s\S]*?(?:^\+\+ *$|(?![\s\S]))/
const STOPPED_PART = /^:stopdoc:[\s\S]*?(?:^:startdoc:.*|(?![\s\S]))|^:enddoc:[\s\S]*/
const CALL_SEQ = /^:?call-seq:.*(?:\n+ .*)*/
const DIRECTIVE = /^\\?:[\w-]+:(?!:).*|(?<![\s\S])#.{0,80}coding *[:=].*/

/** The text is written as UTF-8, whatever it was read from. */
const withoutOldCoding = (kept: string): string => kept.replace(/^(#.*coding *[:=] *)[\w.-]*\w/, '$1utf-8')

/**
 * Formats an RDoc file piece by piece, leaving its directives and hidden parts as they are typed. It gives nothing for
 * a file that switches to another format.
 */
export function reformat(
  file: string,
  { width, ...options }: ParseOptions & { width?: number | undefined },
): string | undefined {
  if (/^:markup:/m.test(file)) return undefined
  const format = (prose: string): string => new ToRdoc({ width }).convert(prose, { ...options, lint: false })
  const text = file.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n')
  const kept = new RegExp([HIDDEN_PART, STOPPED_PART, CALL_SEQ, DIRECTIVE].map(({ source }) => source).join('|'), 'gm')
  let result = ''
  let done = 0
  const add = (piece: string, separator: string): void => {
    if (piece !== '') result += (result && separator) + piece
  }
  for (const match of text.matchAll(kept)) {
    const prose = text.slice(done, match.index)
    add(format(prose), '\n')
    add(`${withoutOldCoding(match[0].trimEnd())}\n`, prose === '\n' ? '' : '\n')
    done = match.index + match[0].length
  }
  add(format(text.slice(done)), '\n')
  return result
}
