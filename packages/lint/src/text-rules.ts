import type { WarningCode } from '@rdoc-markup/markup'

/** A mistake that can be seen in a run of text that stayed plain. Every repetition is bounded, to keep the search linear. */
export interface TextRule {
  code: WarningCode
  pattern: RegExp
  /** Only in the text that starts a paragraph. */
  atStart?: true
  describe(match: RegExpExecArray): { message: string; fix: string }
}

const TAG_FOR_MARK: Record<string, string> = { '+': 'tt', '*': 'b', _: 'em' }

function useTag(mark: string, content: string): string {
  const tag = TAG_FOR_MARK[mark.charAt(0)]
  return `Write <${tag}>${content}</${tag}>`
}

/** Every rule needs one of these, and most text has none. */
export const ANY_RULE_MARK = /[+*_`<#[|]|--/

export const TEXT_RULES: readonly TextRule[] = [
  {
    code: 'phrase-in-word-pair',
    pattern: /(?<![^\s("])(\+|\*\*?|_)(?=[\w:#@$&.<[-])(?![\w.:/-]{0,80}\1)([^\n+*]{0,80}?[^\s+*_\\(])\1(?![\w+*(])/g,
    describe: ([typed, mark = '', content = '']) => ({
      message: `${typed} stays as typed, because ${mark} marks one plain word only`,
      fix: useTag(mark, content),
    }),
  },
  {
    code: 'non-ascii-word-pair',
    pattern: /(?<![^\s("])([+*_])((?![\w])\p{L}[\p{L}\p{M}\p{N}]{0,80})\1(?![\w+*])/gu,
    describe: ([typed, mark = '', content = '']) => ({
      message: `${typed} stays as typed, because ${mark} marks ASCII words only`,
      fix: useTag(mark, content),
    }),
  },
  {
    code: 'backtick-phrase',
    pattern: /(?<![\w`\\])`([^\s`](?:[^\n`]{0,120}[^\s`])?)`(?![\w`])/g,
    describe: ([typed, content = '']) => ({
      message: `${typed} is not code, because backticks mark one plain word only`,
      fix: useTag('+', content),
    }),
  },
  {
    code: 'unclosed-tag',
    pattern: /(?<!\\)<(\/?)(tt|code|b|i|em|s|del)>/g,
    describe: ([typed, slash, name]) => ({
      message: `${typed} shows as text, because it ${slash ? 'closes nothing' : 'is not closed in its paragraph'}`,
      fix: `Add <${slash ? '' : '/'}${name}>, or write \\${typed}`,
    }),
  },
  {
    code: 'markdown-heading',
    pattern: /^(#{2,6}|#(?= [A-Z][^\n.]{0,60}$)) (?=[\w`])/g,
    atStart: true,
    describe: ([, marks = '']) => ({
      message: `${marks} starts a heading in Markdown, but not in RDoc`,
      fix: `Write ${'='.repeat(marks.length)}`,
    }),
  },
  {
    code: 'markdown-fence',
    pattern: /(?<![^\s#*])```[\w+#.-]{0,20} {0,20}$/gm,
    describe: () => ({ message: 'RDoc has no code fences', fix: 'Indent the code by two spaces' }),
  },
  {
    code: 'markdown-link',
    pattern: /(?<![\w\\\]])\[([^[\]\n]{1,200})\]\((?:$|(?=[#./]|[\w/-]{1,80}\.\w{2,4}[#)]))/g,
    describe: ([, label]) => ({
      message: `[${label}](…) is a link in Markdown, but not in RDoc`,
      fix: `Write {${label}}[URL]`,
    }),
  },
  {
    code: 'markdown-table',
    pattern: /\| ?:?-{1,80}:? ?\|(?: ?:?-{1,80}:? ?\|){1,40}/g,
    describe: () => ({
      message: 'RDoc has no tables',
      fix: 'Use a labelled list, or indent the table to show it as code',
    }),
  },
  {
    code: 'flag-becomes-dash',
    pattern: /(?<![^\s("'])--[a-z][a-z\d-]{1,60}/g,
    describe: ([flag]) => ({
      message: `${flag} is shown with a dash in place of its two hyphens`,
      fix: `Write <tt>${flag}</tt>`,
    }),
  },
]
