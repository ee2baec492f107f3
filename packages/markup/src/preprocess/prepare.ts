import { type Format, type ParseOptions, tabWidthOf } from '../parse-options.js'
import type { ReadSettings } from '../reading.js'
import { expandTabs } from '../source/normalize.js'
import type { SourceText } from '../source/source-text.js'
import type { Document } from '../tree.js'
import { splitOffCode, stripCMarks, stripRubyMarks, withoutPlainHidden } from './comment-marks.js'
import { DirectiveReader } from './directives.js'
import { assembleLines, flushLeft, type Line, splitLines } from './lines.js'
import { PreProcess } from './pre-process.js'
import { extractAnnotations, isCodingLine } from './ruby-annotations.js'

/** Text that is ready for its reader. */
export interface Prepared {
  source: SourceText
  format: Format
  /** Adds what was taken out of the text to its Document. */
  finish(document: Document): Document
}

function proseOf(lines: Line[], { comment, format }: ParseOptions): { prose: Line[]; signatures: string[] } {
  if (comment === 'c') return { prose: flushLeft(stripCMarks(lines)), signatures: [] }
  if (comment === 'ruby') {
    const { prose, signatures } = extractAnnotations(lines)
    return { prose: flushLeft(stripRubyMarks(prose)), signatures }
  }
  const content = lines[0] && isCodingLine(lines[0]) ? lines.slice(1) : lines
  // In Markdown, `--` underlines a heading.
  return { prose: format === 'markdown' ? content : withoutPlainHidden(content), signatures: [] }
}

/** Code after a comment is shown as code below it. Four columns make that so in every format. */
function asVerbatim(code: Line[]): Line[] {
  const lines = flushLeft(code).map((line) => ({ ...line, indent: line.indent + 4 }))
  return lines[0] ? [{ ...lines[0], text: '', indent: 0 }, ...lines] : []
}

/** Strips comment marks and carries out directives. */
export function prepare(normalized: SourceText, options: ParseOptions, settings: ReadSettings): Prepared {
  const { format = 'rdoc', path } = options
  const isComment = options.comment !== undefined
  const tabWidth = tabWidthOf(options)
  const source = isComment || format !== 'markdown' ? expandTabs(normalized, tabWidth, settings.limits) : normalized
  const preProcess = options.directives instanceof PreProcess ? options.directives : new PreProcess()
  const reader = new DirectiveReader(source, { preProcess, format, isComment, tabWidth, path }, settings)
  const all = splitLines(source.text)
  const [comment, code] = options.comment ? splitOffCode(all, options.comment) : [all, []]
  const { prose, signatures } = proseOf(comment, options)
  const lines = options.directives === false ? prose : reader.read(prose, [])
  return {
    source: assembleLines(source, isComment ? [...flushLeft(lines), ...asVerbatim(code)] : lines),
    format: reader.format,
    finish(document) {
      document.directives = reader.directives
      document.signatures = signatures
      return preProcess.postProcessors.reduce((current, handler) => handler(current) ?? current, document)
    },
  }
}
