// The marks that silence warnings. RDoc shows every directive that it does not know, so a mark stands where no reader
// sees it: in a hidden part, in an HTML comment of Markdown, or in a comment that documents nothing.
import { type Document, isShown, type Line, type Warning, walk } from '@rdoc-markup/markup'
import { type Extensions, originalOf, type ProjectFile } from '@rdoc-markup/project'
import { unknownCode } from './codes.js'
import { linesOf, type Passage } from './passage.js'

const PREFIX = 'rdoc-markup-disable'
/** The codes end with the line, with the comment, or at the ` -- ` before a reason. */
const MARK = /rdoc-markup-disable([\w-]*)((?:[ \t,]+[a-z][a-z-]*\b)*)/g
const EVERY_CODE = '*'
const WHOLE_FILE = 0

interface Mark {
  start: number
  end: number
  line: number
  reach: string
  codes: string[]
}

/** The marks of one file. */
export class Marks {
  /** Mistakes in the marks themselves. */
  readonly warnings: Warning[] = []
  readonly #file: ProjectFile
  readonly #plugins: Extensions | undefined
  /** Each is a line, a space and a code. */
  readonly #silenced = new Set<string>()

  constructor(file: ProjectFile, passages: readonly Passage[], plugins: Extensions | undefined) {
    this.#file = file
    this.#plugins = plugins
    if (!file.text.includes(PREFIX)) return
    const checked = new Set(passages.map(({ source }) => source?.start))
    for (const { start, end } of file.source?.comments ?? [])
      if (!checked.has(start)) for (const mark of this.#marksIn(start, end)) this.#obey(mark, undefined)
    for (const passage of passages) this.#readPassage(passage)
  }

  silences({ code, position }: Warning): boolean {
    if (this.#silenced.size === 0) return false
    return [WHOLE_FILE, position?.start.line].some(
      (line) => this.#silenced.has(`${line} ${code}`) || this.#silenced.has(`${line} ${EVERY_CODE}`),
    )
  }

  #marksIn(from = 0, to = this.#file.text.length): Mark[] {
    return Array.from(
      this.#file.text.slice(from, to).matchAll(MARK),
      ({ 0: typed, 1: reach = '', 2: codes, index }) => {
        const start = from + index
        const { line } = originalOf(this.#file).span(start, start).start
        return { start, end: start + typed.length, line, reach, codes: codes?.match(/[a-z-]+/g) ?? [] }
      },
    )
  }

  #readPassage(passage: Passage): void {
    const { source, document } = passage
    const marks = this.#marksIn(source?.start, source?.end)
    if (marks.length === 0) return
    const lines = linesOf(passage)
    const places = this.#placesOfMarks(document)
    const targets = nextLines(lines)
    for (const mark of marks) {
      const line = lines.get(mark.line)
      const place = line && isShown(line) ? places.get(mark.start) : 'hidden'
      if (place === 'hidden') this.#obey(mark, targets.get(mark.line))
      else if (place === 'prose' && line?.text.startsWith(PREFIX))
        this.#warn(mark, 'This mark is shown to readers, and silences nothing', hidingAdvice(passage))
    }
  }

  /** By their offsets. A mark in code is an example, and is not among them. */
  #placesOfMarks(document: Document): Map<number, 'prose' | 'hidden'> {
    const places = new Map<number, 'prose' | 'hidden'>()
    walk(document, (node) => {
      const isComment = (node.type === 'htmlBlock' || node.type === 'htmlInline') && node.value.includes('<!--')
      if (!node.position || (!isComment && node.type !== 'text')) return
      for (const { start } of this.#marksIn(node.position.start.offset, node.position.end.offset))
        places.set(start, isComment ? 'hidden' : 'prose')
    })
    return places
  }

  #obey(mark: Mark, nextLine: number | undefined): void {
    const { reach, codes } = mark
    // A plugin's warning stands at the definition below the comment.
    const isForCode = codes.some((code) => this.#plugins?.rules.has(code))
    const below = isForCode ? this.#file.source?.definitions.find(({ start }) => start > mark.start)?.line : nextLine
    const line = reach === '-file' ? WHOLE_FILE : reach === '-next-line' ? (below ?? nextLine) : undefined
    const unknown = unknownCode(codes, this.#plugins)
    if (reach !== '-file' && reach !== '-next-line')
      this.#warn(mark, `There is no mark ${PREFIX}${reach}`, `Write ${PREFIX}-next-line or ${PREFIX}-file`)
    else if (line === undefined)
      this.#warn(mark, 'No documentation follows this mark', 'Put it in the same comment or page as the line')
    else if (unknown) this.#warn(mark, unknown.message, unknown.fix)
    if (line !== undefined)
      for (const code of codes.length > 0 ? codes : [EVERY_CODE]) this.#silenced.add(`${line} ${code}`)
  }

  #warn({ start, end }: Mark, message: string, fix: string): void {
    this.warnings.push({ code: 'invalid-mark', message, fix, position: originalOf(this.#file).span(start, end) })
  }
}

/** For each line, the next one that says something and is neither hidden nor a mark. */
function nextLines(lines: Map<number, Line>): Map<number, number | undefined> {
  const targets = new Map<number, number | undefined>()
  let next: number | undefined
  for (const [number, { kind, text }] of [...lines].reverse()) {
    targets.set(number, next)
    if (kind !== 'hidden' && text !== '' && !text.startsWith(`<!-- ${PREFIX}`)) next = number
  }
  return targets
}

function hidingAdvice({ reading: options }: Passage): string {
  if (options.comment) return `Put it between lines of ${options.comment === 'c' ? '*-- and *++' : '#-- and #++'}`
  return options.format === 'markdown' ? 'Put it between <!-- and -->' : 'Put it between lines of -- and ++'
}
