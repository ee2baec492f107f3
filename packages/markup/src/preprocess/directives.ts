import { FORMATS, type Format } from '../parse-options.js'
import type { ReadSettings } from '../reading.js'
import { expandTabs, normalizeLineEndings } from '../source/normalize.js'
import { OriginalText, type SourceText } from '../source/source-text.js'
import type { Directive, Position } from '../tree.js'
import { withoutPlainHidden } from './comment-marks.js'
import { Includes } from './includes.js'
import { blankOut, flushLeft, isBlank, type Line, splitLines, textOfLines } from './lines.js'
import type { PreProcess } from './pre-process.js'

const DIRECTIVE =
  /^(\\?)(?::([\w-]+)|(call-seq|Document-(?:method|class|module|const|attr|variable|global))):(?!:)(.*)$/s
const BUILT_IN = new Set(
  'include markup title main stopdoc startdoc enddoc call-seq section category args arg yields yield nodoc doc notnew not_new not-new'.split(
    ' ',
  ),
)

export interface DirectiveOptions {
  preProcess: PreProcess
  format: Format
  isComment: boolean
  tabWidth: number
  path: string | undefined
}

/** One pass over the lines of a document that carries out its directives and removes them. */
export class DirectiveReader {
  readonly directives: Directive[] = []
  format: Format
  readonly #source: SourceText
  readonly #options: DirectiveOptions
  readonly #settings: ReadSettings
  readonly #includes: Includes
  #state: 'shown' | 'stopped' | 'ended' = 'shown'

  constructor(source: SourceText, options: DirectiveOptions, settings: ReadSettings) {
    this.format = options.format
    this.#source = source
    this.#options = options
    this.#settings = settings
    this.#includes = new Includes(options.preProcess.readFile, options.path, settings)
  }

  /** Adds the lines that remain to `kept`. */
  read(lines: Line[], kept: Line[], isComment = this.#options.isComment): Line[] {
    let fence: string | undefined
    for (let index = 0; index < lines.length && this.#state !== 'ended'; index++) {
      const line = lines[index] as Line
      if (this.format === 'markdown' || this.#settings.lenient) fence = fenceAfter(line, fence)
      const [, backslash, colonName, bareName, rest = ''] = (fence === undefined && DIRECTIVE.exec(line.text)) || []
      const name = (colonName ?? bareName)?.toLowerCase()
      if (this.#state === 'stopped' && name !== 'startdoc') continue
      const isExample = this.format === 'markdown' && !isComment && line.indent >= 4 && name !== 'include'
      if (this.format === 'rd' && /^<<< *\S/.test(line.text)) this.#include(line.text.slice(3).trim(), line, kept)
      else if (name === undefined || isExample) kept.push(line)
      else if (backslash)
        kept.push(line.inserted ? { ...line, text: line.text.slice(1) } : { ...blankOut(line, 1), indent: line.indent })
      else {
        const directive: Directive = { name, value: rest.trim() || null }
        if (name === 'call-seq') index = readCallSeq(directive, lines, index)
        this.directives.push(directive)
        // In a plain file an unknown directive is usually a line of YAML.
        if (isComment || BUILT_IN.has(name) || this.#options.preProcess.handlers.has(name))
          this.#carryOut(directive, line, kept)
        else kept.push(line)
      }
    }
    return kept
  }

  #carryOut(directive: Directive, line: Line, kept: Line[]): void {
    const { name, value } = directive
    const handler = this.#options.preProcess.handlers.get(name)
    if (handler) {
      const replacement = handler(value, directive)
      if (typeof replacement === 'string') for (const added of this.#linesInPlaceOf(line, replacement)) kept.push(added)
    } else if (name === 'include') this.#include(value ?? '', line, kept)
    else if (name === 'markup') this.#switchFormat(value ?? '', line)
    else if (name === 'stopdoc') this.#state = 'stopped'
    else if (name === 'startdoc') this.#state = 'shown'
    else if (name === 'enddoc') this.#state = 'ended'
  }

  #switchFormat(name: string, line: Line): void {
    const format = FORMATS.find((known) => known === name.toLowerCase())
    if (format) this.format = format
    else {
      const fix = `Use one of ${FORMATS.join(', ')}`
      this.#settings.onWarning?.({
        code: 'unknown-markup',
        message: `There is no markup called "${name}"`,
        fix,
        position: this.#positionOf(line),
      })
    }
  }

  #include(name: string, line: Line, kept: Line[]): void {
    const position = this.#positionOf(line)
    this.#includes.include(name, position, (text) => {
      const lines = this.#linesInPlaceOf(line, withoutSourceMarks(text, this.format))
      this.#includes.charge(lines.length * line.indent, position)
      this.read(lines, kept, false)
    })
  }

  #linesInPlaceOf({ indent, start, end }: Line, text: string): Line[] {
    const { tabWidth } = this.#options
    const normalized = expandTabs(normalizeLineEndings(new OriginalText(text)), tabWidth, this.#settings.limits)
    const lines = withoutPlainHidden(splitLines(normalized.text))
    return lines.map((line) => ({
      text: line.text,
      indent: isBlank(line) ? 0 : indent + line.indent,
      start,
      end,
      inserted: true,
    }))
  }

  #positionOf(line: Line): Position {
    return this.#source.span(line.start, line.end)
  }
}

/** An included file loses its coding line, and its comment marks if it is one whole comment. RD's loses its frame. */
function withoutSourceMarks(text: string, format: Format): string {
  const content = text.replace(/^#.{0,80}coding[:=].*\r?\n/, '')
  if (format === 'rd') return content.replace(/^=(?:begin|end)\b.*\r?\n?/gm, '')
  return format === 'markdown' || /^[^#\r\n]/m.test(content) ? content : content.replace(/^#+ ?/gm, '')
}

/** The code fence that is open after this line. A directive inside one is an example. */
function fenceAfter({ text }: Line, open: string | undefined): string | undefined {
  const [, mark, rest = ''] = /^(`{3,}|~{3,})(.*)/.exec(text) ?? []
  if (open === undefined) return rest.includes('`') ? undefined : mark
  return mark?.startsWith(open) && rest.trim() === '' ? undefined : open
}

/** Adds the lines indented below a call-seq to its value, and returns the index of the last one. */
function readCallSeq(directive: Directive, lines: Line[], index: number): number {
  const { indent } = lines[index] as Line
  const firstIndent = lines[index + 1]?.indent ?? 0
  let last = index
  for (let next = index + 1; next < lines.length; next++) {
    const line = lines[next] as Line
    if (isBlank(line)) {
      if (directive.value !== null || last === index) break
    } else if (line.indent > indent && (last === next - 1 || line.indent >= firstIndent)) last = next
    else break
  }
  const below = textOfLines(flushLeft(lines.slice(index + 1, last + 1)))
  directive.value = [directive.value, below].filter(Boolean).join('\n').trimEnd() || null
  return last
}
