import type { WarningCode } from '../index.js'

/** Replaces what stands between two offsets, which count from the start of the mistake. */
export type Swap = [start: number, end: number, text: string]

export interface Advice {
  message: string
  fix: string
  /** Only where the fix has one safe answer. They touch the marks alone, so the words may wrap over lines. */
  swaps?: Swap[] | undefined
}

/** A mistake that can be seen in a run of text that stayed plain. Every repetition is bounded, to keep the search linear. */
export interface TextRule {
  code: WarningCode
  pattern: RegExp
  /** Only in the text that starts a paragraph. */
  atStart?: true
  /** `after` is the start of what follows the match in the file. It gives nothing if the match is no mistake. */
  describe(match: RegExpExecArray, after: string): Advice | undefined
}

const TAG_FOR_MARK: Record<string, string> = { '*': 'b', _: 'em' }

/** Advises a tag in place of the `mark` at both ends of `typed`. */
export function useTag(typed: string, mark: string, problem: string): Advice {
  const tag = TAG_FOR_MARK[mark.charAt(0)] ?? 'tt'
  const end = typed.length - mark.length
  return {
    message: `${typed} ${problem}`,
    fix: `Write <${tag}>${typed.slice(mark.length, end)}</${tag}>`,
    swaps: [
      [0, mark.length, `<${tag}>`],
      [end, typed.length, `</${tag}>`],
    ],
  }
}

/** Every rule needs one of these, and most text has none. */
export const ANY_RULE_MARK = /[+*_`<#[|]|--/

export const TEXT_RULES: readonly TextRule[] = [
  {
    code: 'phrase-in-word-pair',
    pattern: /(?<![^\s("])(\+|\*\*?|_)(?=[\w:#@$&.<[-])(?![\w.:/-]{0,80}\1)[^+*]{0,80}?[^\s+*_\\(]\1(?![\w+*(])/g,
    describe: ([typed, mark = '']) => useTag(typed, mark, `stays as typed, because ${mark} marks one plain word only`),
  },
  {
    code: 'non-ascii-word-pair',
    // At the top level, this would load Unicode tables at every start of the command.
    get pattern(): RegExp {
      return /(?<![^\s("])([+*_])(?!\w)\p{L}[\p{L}\p{M}\p{N}]{0,80}\1(?![\w+*])/gu
    },
    describe: ([typed, mark = '']) => useTag(typed, mark, `stays as typed, because ${mark} marks ASCII words only`),
  },
  {
    code: 'backtick-phrase',
    pattern: /(?<![\w`\\])`[^\s`](?:[^`]{0,120}[^\s`])?`(?![\w`])/g,
    describe: ([typed]) => useTag(typed, '`', 'is not code, because backticks mark one plain word only'),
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
    describe: ([, marks = '']) => {
      const signs = '='.repeat(marks.length)
      return {
        message: `${marks} starts a heading in Markdown, but not in RDoc`,
        fix: `Write ${signs}`,
        // One alone may be the comment of an example that lacks its indent.
        swaps: marks === '#' ? undefined : [[0, marks.length, signs]],
      }
    },
  },
  {
    code: 'markdown-fence',
    pattern: /(?<!\S)(?:`{3,9}|~~~|~{4,9}(?=\w)) ?[\w+#.-]{0,20} {0,20}$/gm,
    describe: () => ({ message: 'RDoc has no code fences', fix: 'Indent the code by two spaces' }),
  },
  {
    code: 'markdown-link',
    pattern: /(?<![\w\\\]])!?\[([^[\]\n]{1,200})\]\((?:$|(?=[#./]|[\w/-]{1,80}\.\w{2,4}[#)]))/g,
    describe: ([typed, label], after) => {
      const url = /^[^\s()[\]]+(?=\))/.exec(after)?.[0]
      return {
        message: `[${label}](…) is a link in Markdown, but not in RDoc`,
        fix: typed.startsWith('!') ? 'Write rdoc-image:URL' : `Write {${label}}[URL]`,
        swaps: url && /^\[[^{}]+$/.test(typed) ? [[0, typed.length + url.length + 1, `{${label}}[${url}]`]] : undefined,
      }
    },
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
    pattern: /(?<![^\s("'])--[a-z][\w-](?:="[^"\n<]{0,80}"|[^\s*+`<}()"']){0,120}(?<![.,;:!?])/g,
    describe: ([flag], after) => {
      // Two more hyphens make it the first of a pair of dashes.
      if (/\w--/.test(flag)) return undefined
      const advice = useTag(flag, '', 'is shown with a dash in place of its two hyphens')
      // A tag around only a part of the word would cut it in two.
      return /^[.,;:!?)"']*(?:[\s}]|<\/|$)/.test(after) ? advice : { ...advice, swaps: undefined }
    },
  },
]
