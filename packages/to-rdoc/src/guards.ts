import { classify, type LineKind, type ParseOptions } from '@rdoc-markup/markup'
import { NOTHING } from './escape.js'

/** Each line is judged apart from the others, because one that hides text would cover the faults of those after it. */
function kindOf(line: string, isFirst: boolean): LineKind | undefined {
  return classify(isFirst ? line : `\n${line}`).lines.at(-1)?.kind
}

/** Keeps the lines of a page from being read as directives, as the start of a hidden part, or as a coding line. */
export function guardLines(page: string): string {
  if (classify(page).lines.every(({ kind }) => kind === 'text')) return page
  return page.replace(/[^\n]+/g, (line, offset: number) => {
    const kind = kindOf(line, offset === 0)
    if (kind === 'directive') return line.replace(/^ */, '$&\\')
    // Only prose stands at the left edge, where these two count.
    return kind === 'hidden' || kind === 'magic' ? NOTHING + line : line
  })
}

/** Such a line has no spelling in code: its backslash is dropped, and a second one is not. */
export function hasEscapedDirective(code: string): boolean {
  return code.split('\n').some((line) => line.includes('\\') && kindOf(line, false) === 'escaped')
}

/** Whether a line of text that was read with these options is known not to be a directive, however much it looks like one. */
export function needsGuards({ format = 'rdoc', comment, directives }: ParseOptions): boolean {
  return Boolean(format !== 'rdoc' || comment || directives)
}
