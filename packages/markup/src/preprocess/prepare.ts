import type { Format, ParseOptions } from '../parse-options.js'
import type { ReadSettings } from '../reading.js'
import type { SourceText } from '../source/source-text.js'
import { warningOf } from '../tags/misses.js'
import { TagReader } from '../tags/read-tags.js'
import type { Document } from '../tree.js'
import { type Classified, classifySource, classifyTags } from './classify.js'
import { DirectiveRunner, marginOf } from './directives.js'
import { assembleLines, flushLeft, type Line } from './lines.js'
import { PreProcess } from './pre-process.js'

/** Text that is ready for its reader. */
export interface Prepared {
  format: Format
  /** Makes its Document, with `read` for the markup. */
  read(read: (source: SourceText) => Document): Document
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

/** Every line is text, and only tags are looked for. */
function asPlainText(normalized: SourceText, options: ParseOptions): Classified {
  const classified = classifySource(normalized, { ...options, directives: false })
  for (const line of classified.lines) line.kind = 'text'
  return { ...classified, unendedHiding: undefined }
}

/** Strips comment marks, carries out directives and finds tags. */
export function prepare(normalized: SourceText, options: ParseOptions, settings: ReadSettings): Prepared {
  const { comment, directives } = options
  // A page has directives only if they are asked for.
  const classified = comment || directives ? classifySource(normalized, options) : asPlainText(normalized, options)
  const { lines, source, signatures } = classified
  const preProcess = directives instanceof PreProcess ? directives : new PreProcess()
  const runner = new DirectiveRunner(classified, preProcess, options, settings)
  runner.run(lines, comment ? marginOf(lines) : 0)
  if (!comment) warnOfUnendedHiding(classified, settings)
  const { kept, format } = runner
  const { segments = [], misses = [] } = classifyTags({ lines: kept, source, format }, options) ?? {}
  const hasTags = segments.some((segment) => 'tag' in segment)
  for (const miss of settings.onWarning && options.lint !== false ? misses : []) {
    const warning = warningOf(miss, source, hasTags)
    if (warning) settings.onWarning?.(warning)
  }
  return {
    format,
    read(read) {
      const code = comment ? codeAsVerbatim(lines) : []
      if (!hasTags) return read(assembleLines(source, comment ? [...flushLeft(kept), ...code] : kept))
      return new TagReader(source, read).document([...segments, { lines: code, margin: 0 }], format === 'markdown')
    },
    finish(document) {
      document.directives = runner.directives
      document.signatures = signatures
      return preProcess.postProcessors.reduce((current, handler) => handler(current) ?? current, document)
    },
  }
}
