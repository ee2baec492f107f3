// Markdown that is read as RDoc has a mistake on every other line, and one cause. Fixing them all would spoil it.
import type { Warning, WarningCode } from '@rdoc-markup/markup'
import type { ProjectFile } from '@rdoc-markup/project'

type Text = Pick<ProjectFile, 'text' | 'source'>

/** The warnings about Markdown that was typed into RDoc. */
export const MARKDOWN_CODES: ReadonlySet<WarningCode> = new Set<WarningCode>([
  'backtick-phrase',
  'markdown-fence',
  'markdown-heading',
  'markdown-link',
  'markdown-table',
])
/** What only an author of RDoc types: a tag, a link, a word in plus signs, a heading. */
const RDOC_MARK = /<tt>|\}\[|(?<!\S)\+\w{1,80}\+|^[ \t#*]{0,40}={1,6} \w/gm

/** Fewer are slips, and quickly read one by one. */
const LEAST_MARKDOWN_MARKS = 8
const MARKDOWN_MARKS_PER_RDOC_MARK = 4

function adviceFor({ source }: Text): string {
  if (!source) return 'Give it a name that ends in .md'
  const forProject = '"markup: markdown" in .rdoc_options'
  return source.language === 'c' ? `Put ${forProject}` : `Put "# :markup: markdown" at its top, or ${forProject}`
}

/** The one warning that stands for all of these, if they show that the file is written in Markdown. */
export function wrongFormat(file: Text, warnings: readonly Warning[]): Warning | undefined {
  const marks = warnings.filter(({ code }) => MARKDOWN_CODES.has(code))
  if (marks.length < LEAST_MARKDOWN_MARKS) return undefined
  if (marks.length < MARKDOWN_MARKS_PER_RDOC_MARK * (file.text.match(RDOC_MARK)?.length ?? 0)) return undefined
  return {
    code: 'markdown-file',
    message: `This file is read as RDoc, but has Markdown in ${marks.length} places`,
    fix: adviceFor(file),
    position: marks[0]?.position,
  }
}
