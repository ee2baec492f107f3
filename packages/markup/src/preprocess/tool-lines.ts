// Lines that are meant for Ruby, an editor or a linter. The patterns see a line without its comment mark.
import type { Format } from '../parse-options.js'

/** No such line is longer, and the bound keeps the patterns quick. */
const LONGEST = 200

const SHEBANG = /^! ?\//
const MODELINE = /^(?:-\*-.*-\*-|(?:vim?|ex): ?(?:set? |\w+=).*) *$/
/** Ruby and Emacs find it after other words too, such as the name of the file. */
const EMACS_CODING = /-\*-.*coding *:.*-\*-/i
/** The name must look like an encoding's, so that `Coding: style` stays text. */
const CODING =
  /^(?:file)?(?:en)?coding *[:=] *(?=\S*\d|utf|euc|s(?:hift)?.?jis|(?:us-)?ascii|binary|gbk|mac[a-z])[\w.-]+ *$/i
const ENCODING_NAME = /(coding *[:=] *|\bfenc=)([\w.-]*\w)/i
const MAGIC_COMMENT =
  /^(?:frozen.string.literal|warn.indent|warn.past.scope|shareable.constant.value|rbs_inline) *: *\w+ *$|^typed: (?:ignore|false|true|strict|strong) *$/i
const LINTER =
  /^(?:(?:rubocop|standard|steep|simplecov|reek|cspell|codespell) ?: ?(?:disable|enable|todo|ignore|push|pop)\b|SPDX-[\w-]+:|noinspection [A-Z]|NOLINT|clang-format o(?:n|ff)\b)/
/** Steep's annotations. */
const TYPE_CHECKER =
  /^@(?:type +(?:(?:var|ivar|const|method) +\S+?|self|instance|module|block|break|return) *:|dynamic +[\w.]|implements +[A-Z:])/

const namesEncoding = (text: string): boolean => CODING.test(text) || EMACS_CODING.test(text)

const PAGE_COMMENT = /^(#|\/\*|<!--)( *)(.*?)(?:\*\/|-->)? *$/

/** `isAtTop` says that no text comes before the line. Further down, `encoding: utf-8` describes an option. */
export function toolLineKind(text: string, isAtTop: boolean): 'magic' | 'linter' | undefined {
  if (LINTER.test(text) || TYPE_CHECKER.test(text)) return 'linter'
  if (text.length > LONGEST) return undefined
  const isMagic =
    MAGIC_COMMENT.test(text) || MODELINE.test(text) || (isAtTop && (namesEncoding(text) || SHEBANG.test(text)))
  return isMagic ? 'magic' : undefined
}

/** Whether the first line of a file is a comment that only names its encoding or its mode. */
export function isFileHeader(line: string, format: Format | undefined): boolean {
  const [, mark, gap, text = ''] = (line.length <= LONGEST && PAGE_COMMENT.exec(line)) || []
  const isHeading = format === 'markdown' && mark === '#' && gap !== ''
  return mark !== undefined && (MODELINE.test(text) || (!isHeading && namesEncoding(text)))
}

/** The encoding that a file's first line names, or its second after a shebang. */
export function declaredEncoding(text: string, format: Format | undefined): string | undefined {
  const line = /^(?:#!.*\r?\n)?[ \t]*(.*)/.exec(text)?.[1]?.replaceAll('\t', ' ') ?? ''
  return isFileHeader(line, format) ? ENCODING_NAME.exec(line)?.[2] : undefined
}

/** A file's header line, naming another encoding if it named one. */
export function withEncoding(header: string, encoding: string): string {
  return header.replace(ENCODING_NAME, (_, key: string) => key + encoding)
}
