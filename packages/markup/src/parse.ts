import { readRdoc } from './block/parser.js'
import { MarkupError, type WarningHandler } from './errors.js'
import { resolveLimits } from './limits.js'
import type { Markup } from './markup.js'
import { type Format, originalText, type ParseOptions, readsTags, tabWidthOf } from './parse-options.js'
import { prepare } from './preprocess/prepare.js'
import type { Reader, ReadSettings } from './reading.js'
import { expandTabs, normalizeLineEndings } from './source/normalize.js'
import type { SourceText } from './source/source-text.js'
import { readBracedLinks } from './tags/braced-links.js'
import type { Document } from './tree.js'

export type Readers = Partial<Record<Format | 'mixed', Reader>>

/** Each entry point passes its readers along with the options, so that no table of them is global. */
export const READERS: unique symbol = Symbol('readers')

export interface OptionsWithReaders extends ParseOptions {
  [READERS]?: Readers
}

function readerFor(format: Format, options: OptionsWithReaders): Reader {
  const name = format === 'rdoc' && options.tagRules?.isMixed ? 'mixed' : format
  const reader = name === 'rdoc' ? readRdoc : options[READERS]?.[name]
  if (reader) return reader
  throw new MarkupError('unknown-format', `To read ${format}, call convert or parse as imported from 'rdoc-markup'`)
}

/** A text and its tree, before any post-processor has changed that. */
export interface Parsed {
  document: Document
  original: SourceText
  format: Format
  options: ParseOptions
}

/** What the caller of `readText` adds to the user's options. */
export interface Needs extends Pick<ReadSettings, 'takeBlocks'> {
  positions: boolean
  /** The markup to use if the options name none. */
  markup?: Markup | undefined
  /** Searches for mistakes. It is called only if somebody listens to warnings. */
  lint?: (parsed: Parsed, warn: WarningHandler) => void
}

/** The steps from text to tree. The options have been checked. */
export function readText(text: string, options: OptionsWithReaders, needs: Needs): Document {
  const { onWarning } = options
  const lint = onWarning && options.lint !== false ? needs.lint : undefined
  const limits = resolveLimits(options.limits)
  const tabWidth = tabWidthOf(options)
  const settings: ReadSettings = {
    markup: options.markup ?? needs.markup,
    lenient: options.lenient === true,
    limits,
    positions: needs.positions || lint !== undefined || options.tags === true,
    onWarning,
    // The search for mistakes, post-processors and tags need the whole tree.
    takeBlocks: lint || options.directives || options.tags ? undefined : needs.takeBlocks,
  }
  const original = originalText(text, limits)
  const normalized = normalizeLineEndings(original)
  const prepared =
    options.comment || options.directives || options.tags ? prepare(normalized, options, settings) : undefined
  const format = prepared?.format ?? options.format ?? 'rdoc'
  const reader = readerFor(format, options)
  // Markdown has its own rules for tabs, and keeps them in code.
  const read = (source: SourceText): Document =>
    reader(format === 'markdown' ? source : expandTabs(source, tabWidth, limits), settings)
  const document = prepared ? prepared.read(read) : read(normalized)
  if (readsTags(options, format)) readBracedLinks(document, original)
  if (settings.positions) document.position = original.span(0, text.length)
  if (onWarning) lint?.({ document, original, format, options }, onWarning)
  return prepared ? prepared.finish(document) : document
}
