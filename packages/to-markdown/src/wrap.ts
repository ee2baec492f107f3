// Wraps a paragraph that is already written as Markdown. A line ends only where that cannot change the meaning.
import isWide from 'is-fullwidth-code-point'

const TASK_MARK = /^\[[ x]\] /
/** An escaped character, or a hard line break. */
const ESCAPE = /\\[\s\S]/
const CODE_SPAN = /(?<ticks>`+)(?!`)[\s\S]*?(?<!`)\k<ticks>(?!`)/
const RAW_HTML =
  /<!--[\s\S]*?-->|<\?[\s\S]*?\?>|<!\[CDATA\[[\s\S]*?\]\]>|<[^\s<>]+>|<[!/A-Za-z](?:[^<>"']|"[^"]*"|'[^']*')*>/
const DESTINATION = /\]\((?:<(?:\\.|[^\\>])*>|(?:\\.|[^\\\s)])*)(?: "(?:\\.|[^\\"])*")?\)/
const IMAGE_LABEL = /!\[(?:\\.|[^\\\]])*(?=\])/
/** A soft line break or a run of spaces, which both show as one space. */
const GAP = /(?<gap> +|\n)/
/** Matches each gap, and whole whatever must not be parted at the spaces inside it. */
const PIECES = new RegExp(
  [TASK_MARK, ESCAPE, CODE_SPAN, RAW_HTML, DESTINATION, IMAGE_LABEL, GAP].map(({ source }) => source).join('|'),
  'g',
)

/** A word that could start a block, a table's rule, a definition or a directive if it stood first on a line. */
const STARTS_BLOCK =
  /^(?:[-+*=_|:]+(?:\\?\n|$)|\d+[.)](?:\\?\n|$)|[#>]|```|~~~|<(?![a-z]+:)|\[\^[^\]]*\]:|:[\w-]+:(?!:)|call-seq:|Document-\w+:)/
/** GitHub's `[!NOTE]` must have its line to itself. */
const ALERT = /^\[![A-Z]+\]$/

function columnsOf(text: string): number {
  let columns = 0
  for (const character of text.replace(/\p{M}/gu, '')) columns += isWide(character.codePointAt(0) as number) ? 2 : 1
  return columns
}

/** The runs of words that must share a line, each with the gap before it. */
function unbreakableRuns(markdown: string): { gap: string; text: string }[] {
  const runs: { gap: string; text: string }[] = []
  let done = 0
  let gap = ''
  /** The line so far is one word that would be read otherwise if it stayed alone, or it ends in a backslash. */
  let holdsNext = false
  const addWord = (end: number): void => {
    const word = markdown.slice(done, end)
    const last = runs.at(-1)
    const startsBlock = STARTS_BLOCK.test(word)
    // A line break that was there already has been made safe by escapes.
    if (last && gap !== '\n' && (holdsNext || startsBlock)) last.text += gap + word
    else runs.push({ gap, text: word })
    const isFirstOnLine = !last || gap === '\n' || (holdsNext && startsBlock)
    holdsNext = word.endsWith('\\') || (isFirstOnLine && startsBlock) || word.includes('\n')
  }
  for (const match of markdown.matchAll(PIECES)) {
    if (match.groups?.gap === undefined) continue
    addWord(match.index)
    gap = match.groups.gap
    done = match.index + gap.length
  }
  addWord(markdown.length)
  return runs
}

/** Fills lines of `width` columns. */
export function wrap(markdown: string, width: number): string {
  let wrapped = ''
  let column = 0
  let previous = ''
  for (const { gap, text } of unbreakableRuns(markdown)) {
    const lines = text.split('\n')
    const space = gap === '\n' ? ' ' : gap
    const fits = column + space.length + columnsOf(lines[0] as string) <= width
    const breaks = gap !== '' && (!fits || (gap === '\n' && ALERT.test(previous)))
    wrapped += (breaks ? '\n' : space) + text
    const last = columnsOf(lines.at(-1) as string)
    column = breaks || lines.length > 1 ? last : column + space.length + last
    previous = text
  }
  return wrapped
}
