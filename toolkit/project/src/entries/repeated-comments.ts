// `rbs annotate` copies a class's comments from the source into RBS, so a project with both would show them twice.
import { classify, isShown, MarkupError } from '@rdoc-markup/markup'
import { indentStart } from '@rdoc-markup/source'
import type { PlacedComment } from '../comments/comments.js'
import type { Namespace } from './records.js'

/** The copy is in Markdown and wrapped anew, so only letters and digits are compared. */
const MARKUP = /<\/?(?:tt|code|em|i|b|strong)>|[^\p{L}\p{N}]/gu

/** The stretches between what is omitted. In RBS, each is the copy of one comment. */
function piecesOf({ file: { text }, comment: { start, end, omitted = [] } }: PlacedComment): string[] {
  const starts = [indentStart(text, start), ...omitted.map(([, omittedEnd]) => omittedEnd)]
  return starts.map((from, index) => text.slice(from, omitted[index]?.[0] ?? end))
}

function wordsOf(text: string, comment: 'ruby' | 'c'): string {
  try {
    const shown = classify(text, { comment }).lines.filter(isShown)
    return shown.map((line) => line.text.replace(MARKUP, '')).join('')
  } catch (error) {
    // A comment past a limit is reported when its text is asked for.
    if (error instanceof MarkupError) return text
    throw error
  }
}

const isInRbs = ({ file }: PlacedComment): boolean => file.kind === 'rbs'

/** Takes away each comment from RBS that says only what the comments before it say. */
export function dropRepeatedComments({ comments }: Namespace): void {
  if (comments.length < 2 || !comments.some(isInRbs)) return
  const said = new Set<string>()
  for (const placed of comments.splice(0)) {
    const pieces = piecesOf(placed)
    const marks = placed.file.kind === 'c' ? 'c' : 'ruby'
    const texts = (isInRbs(placed) ? pieces : [pieces.join('')]).map((text) => wordsOf(text, marks)).filter(Boolean)
    const isRepeat = isInRbs(placed) && texts.length > 0 && texts.every((text) => said.has(text))
    if (!isRepeat) comments.push(placed)
    for (const text of texts) said.add(text)
  }
}
