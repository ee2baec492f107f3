import type { Format, ParseOptions } from '../parse-options.js'
import type { ReadSettings } from '../reading.js'
import type { SourceText } from '../source/source-text.js'
import type { Document } from '../tree.js'
import { type Classified, classifySource } from './classify.js'
import { DirectiveRunner, marginOf } from './directives.js'
import { assembleLines, flushLeft, type Line } from './lines.js'
import { PreProcess } from './pre-process.js'

/** Text that is ready for its reader. */
export interface Prepared {
  source: SourceText
  format: Format
  /** Adds what was taken out of the text to its Document. */
  finish(document: Document): Document
}

/** Code after a comment is shown as code below it. Four columns make that so in every format. */
function codeAsVerbatim(all: Line[]): Line[] {
  const code = all.filter(({ kind }) => kind === 'code')
  const lines = flushLeft(code).map((line) => ({ ...line, indent: line.indent + 4 }))
  return lines[0] ? [{ ...lines[0], text: '', indent: 0 }, ...lines] : []
}

/** In a comment that is the usual way to keep a note private, but in a page it is usually meant as a dash or a rule. */
function warnOfUnendedHiding({ unendedHiding, source }: Classified, { onWarning }: ReadSettings): void {
  if (!unendedHiding) return
  onWarning?.({
    code: 'hidden-to-end',
    message: '-- hides the rest of the file',
    fix: 'End the hidden part with ++, or write --- for a rule',
    position: source.span(unendedHiding.start, unendedHiding.end),
  })
}

/** Strips comment marks and carries out directives. */
export function prepare(normalized: SourceText, options: ParseOptions, settings: ReadSettings): Prepared {
  const { comment, directives } = options
  const classified = classifySource(normalized, options)
  const { lines, source, signatures } = classified
  const preProcess = directives instanceof PreProcess ? directives : new PreProcess()
  const runner = new DirectiveRunner(classified, preProcess, options, settings)
  runner.run(lines, comment ? marginOf(lines) : 0)
  if (!comment) warnOfUnendedHiding(classified, settings)
  return {
    source: assembleLines(source, comment ? [...flushLeft(runner.kept), ...codeAsVerbatim(lines)] : runner.kept),
    format: runner.format,
    finish(document) {
      document.directives = runner.directives
      document.signatures = signatures
      return preProcess.postProcessors.reduce((current, handler) => handler(current) ?? current, document)
    },
  }
}
