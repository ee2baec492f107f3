// A fix is made only in text that is known to be prose. Elsewhere the warning stays, and says why it is not fixed.
import type { Warning } from '@rdoc-markup/markup'
import { type Doubt, doubtsIn } from '@rdoc-markup/source'
import { linesOf, type Passage } from './passage.js'
import { mendsTag, withoutEdits } from './safe-edits.js'

/** How far before and after a mistake the marks of code are looked for. */
const REACH = 200
const OPEN_CODE = /(?<![^\s(])([`+])(?!\s)[^`+\n]*$/

/** Whether it stands inside code that RDoc does not know as such, as `b[1]` does in `+a(b[1])+`. */
function isInsideCode({ position }: Warning, text: string): boolean {
  const [start = 0, end = 0] = [position?.start.offset, position?.end.offset]
  const mark = OPEN_CODE.exec(text.slice(Math.max(0, start - REACH), start))?.[1]
  return mark !== undefined && /^[^`+\n]*([`+])/.exec(text.slice(end, end + REACH))?.[1] === mark
}

export function withEditsInProse(warnings: Warning[], passage: Passage): Warning[] {
  const { document, reading, file } = passage
  if (reading.format === 'markdown' || warnings.every(({ edits }) => !edits)) return warnings
  const doubts = new Map<number | undefined, Doubt>()
  for (const doubt of doubtsIn(document, linesOf(passage), reading.comment !== undefined))
    for (let line = doubt.first; line <= doubt.last; line++) doubts.set(line, doubt)
  return warnings.map((warning) => {
    if (!warning.edits || mendsTag(warning)) return warning
    const doubt = doubts.get(warning.position?.start.line) ?? doubts.get(warning.position?.end.line)
    if (doubt) return { ...withoutEdits(warning), fix: `It is not fixed, because ${doubt.reason}. ${doubt.advice}` }
    if (!isInsideCode(warning, file.text)) return warning
    return { ...withoutEdits(warning), fix: 'Put all of the code around it in <tt>…</tt>' }
  })
}
