import { readRdoc } from './block/parser.js'
import { MarkupError } from './errors.js'
import { resolveLimits } from './limits.js'
import { lint, lintHiddenEnd } from './lint/lint.js'
import type { Markup } from './markup.js'
import { type Format, originalText, type ParseOptions, tabWidthOf } from './parse-options.js'
import { prepare } from './preprocess/prepare.js'
import type { BlockSink, Reader, ReadSettings } from './reading.js'
import { expandTabs, normalizeLineEndings } from './source/normalize.js'
import type { Document } from './tree.js'

export type Readers = Partial<Record<Format, Reader>>

/** Each entry point passes its readers along with the options, so that no table of them is global. */
export const READERS: unique symbol = Symbol('readers')

export interface OptionsWithReaders extends ParseOptions {
  [READERS]?: Readers
}

function readerFor(format: Format, options: OptionsWithReaders): Reader {
  const reader = format === 'rdoc' ? readRdoc : options[READERS]?.[format]
  if (reader) return reader
  throw new MarkupError('unknown-format', `To read ${format}, call convert or parse as imported from 'rdoc-markup'`)
}

/** The steps from text to tree. The options have been checked. */
export function readText(
  text: string,
  options: OptionsWithReaders,
  wantsPositions: boolean,
  defaultMarkup?: Markup,
  sink?: BlockSink,
): Document {
  const { onWarning } = options
  const lints = onWarning !== undefined && options.lint !== false
  const hasDirectives = Boolean(options.comment || options.directives)
  const limits = resolveLimits(options.limits)
  const tabWidth = tabWidthOf(options)
  const settings: ReadSettings = {
    markup: options.markup ?? defaultMarkup,
    lenient: options.lenient === true,
    limits,
    positions: wantsPositions || lints,
    onWarning,
    // Checks and directives need the whole tree.
    sink: lints || hasDirectives ? undefined : sink,
  }
  const original = originalText(text, limits)
  const normalized = normalizeLineEndings(original)
  const prepared = hasDirectives ? prepare(normalized, options, settings) : undefined
  const format = prepared?.format ?? options.format ?? 'rdoc'
  const source = prepared?.source ?? normalized
  // Markdown has its own rules for tabs, and keeps them in code.
  const expanded = format === 'markdown' ? source : expandTabs(source, tabWidth, limits)
  const document = readerFor(format, options)(expanded, settings)
  if (settings.positions) document.position = original.span(0, text.length)
  if (lints) lint(document, original, format, onWarning)
  if (lints && options.directives && !options.comment && format === 'rdoc') lintHiddenEnd(original, onWarning)
  return prepared ? prepared.finish(document) : document
}
