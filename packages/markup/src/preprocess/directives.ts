import { FORMATS, type Format, formatNamed, type ParseOptions, tabWidthOf } from '../parse-options.js'
import type { ReadSettings } from '../reading.js'
import { expandTabs, normalizeLineEndings } from '../source/normalize.js'
import { OriginalText, type SourceText } from '../source/source-text.js'
import type { Directive, Position } from '../tree.js'
import { type Classified, classifySource } from './classify.js'
import { findFrontMatter } from './front-matter.js'
import { Includes } from './includes.js'
import { isBlank, isShown, type Line, leastIndent, splitLines } from './lines.js'
import type { PreProcess } from './pre-process.js'

const sourceOf = (text: string): SourceText => normalizeLineEndings(new OriginalText(text))

/** Drops what has its meaning only at the edges of a file, and would turn into text in the middle of another. */
function withoutFrame(text: string, format: Format): string {
  if (format === 'markdown') return text.slice(findFrontMatter(text)?.end)
  return format === 'rd' ? text.replace(/^=(?:begin|end)\b.*\n?/gm, '') : text
}

/** Moves lines from elsewhere to where a directive stood. */
function inPlaceOf({ indent, start, end }: Line, lines: Line[]): Line[] {
  return lines.map((line) => ({
    ...line,
    indent: isBlank(line) ? 0 : indent + line.indent,
    start,
    end,
    inserted: true,
  }))
}

function unescaped(line: Line): Line {
  return { ...line, text: line.text.slice(1), start: line.inserted ? line.start : line.start + 1 }
}

/** Carries out the directives of a classified text, and gathers the lines that its reader is to see. */
export class DirectiveRunner {
  readonly kept: Line[] = []
  readonly directives: Directive[] = []
  format: Format
  readonly #source: SourceText
  readonly #preProcess: PreProcess
  readonly #options: ParseOptions
  readonly #settings: ReadSettings
  readonly #includes: Includes

  constructor(classified: Classified, preProcess: PreProcess, options: ParseOptions, settings: ReadSettings) {
    this.format = classified.format
    this.#source = classified.source
    this.#preProcess = preProcess
    this.#options = options
    this.#settings = settings
    this.#includes = new Includes(preProcess.readFile, options.path, settings)
  }

  /** An include that stands right of the `margin` is code. */
  run(lines: Line[], margin: number): void {
    for (const line of lines) {
      if (line.directive) this.directives.push(line.directive)
      if (isShown(line)) this.kept.push(line.kind === 'escaped' ? unescaped(line) : line)
      else if (line.directive) this.#carryOut(line.directive, line, margin)
    }
  }

  #carryOut(directive: Directive, line: Line, margin: number): void {
    const { name, value } = directive
    const handler = this.#preProcess.handlers.get(name)
    if (handler) {
      const replacement = handler(value, directive)
      if (typeof replacement === 'string') this.run(inPlaceOf(line, this.#untouchedLines(replacement)), margin)
    } else if (name === 'include') this.#include(value ?? '', line, line.indent > margin)
    else if (name === 'markup' && !formatNamed(value)) {
      this.#settings.onWarning?.({
        code: 'unknown-markup',
        message: `There is no markup called "${value ?? ''}"`,
        fix: `Use one of ${FORMATS.join(', ')}`,
        position: this.#positionOf(line),
      })
    }
  }

  #include(name: string, line: Line, isCode: boolean): void {
    const position = this.#positionOf(line)
    this.#includes.include(name, position, (text) => {
      const lines = isCode ? this.#untouchedLines(text) : this.#documentLines(text)
      this.#includes.charge(lines.length * line.indent, position)
      this.run(inPlaceOf(line, lines), line.indent)
    })
  }

  #untouchedLines(text: string): Line[] {
    return splitLines(expandTabs(sourceOf(text), tabWidthOf(this.#options), this.#settings.limits).text)
  }

  /** An included file is classified by itself, so whatever it hides ends with it. */
  #documentLines(text: string): Line[] {
    const content = withoutFrame(sourceOf(text).text, this.format)
    const comment = this.format === 'markdown' || /^[^#\n]/m.test(content) ? undefined : 'ruby'
    const { lines, format } = classifySource(sourceOf(content), { ...this.#options, format: this.format, comment })
    this.format = format
    const margin = comment ? marginOf(lines) : 0
    return lines.map((line) => ({ ...line, indent: line.indent - margin }))
  }

  #positionOf(line: Line): Position {
    return this.#source.span(line.start, line.end)
  }
}

/** Where the text of a comment starts. A line such as `#:nodoc:` has no say in that. */
export function marginOf(lines: Line[]): number {
  return leastIndent(lines.filter((line) => isShown(line) || line.directive?.name === 'include'))
}
