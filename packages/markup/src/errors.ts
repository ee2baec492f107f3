import type { Position } from './tree.js'

/** What went wrong. The codes are stable; the messages may be reworded. */
export type ErrorCode =
  | 'input-too-large'
  | 'nesting-too-deep'
  | 'include-too-large'
  | 'markdown-too-complex'
  | 'output-too-large'
  | 'unknown-format'
  | 'invalid-document'
  | 'invalid-store'
  | 'invalid-ri-file'
  | 'unreadable-file'
  | 'unwritable-site'
  | 'binary-file'
  | 'syntax-error'
  | 'not-migrated'
  | 'unknown-encoding'

/** A failure caused by the input. A wrong argument is a `TypeError`. */
export class MarkupError extends Error {
  override readonly name = 'MarkupError'
  readonly code: ErrorCode
  readonly position: Position | undefined

  constructor(code: ErrorCode, message: string, position?: Position) {
    super(message)
    this.code = code
    this.position = position
  }
}

/** Each has a row in docs/checking.md. */
export const WARNING_CODES = [
  'accidental-link',
  'phrase-in-word-pair',
  'backtick-phrase',
  'non-ascii-word-pair',
  'unclosed-tag',
  'markdown-heading',
  'markdown-fence',
  'markdown-link',
  'markdown-table',
  'markdown-file',
  'flag-becomes-dash',
  'unknown-tag',
  'unclosed-types',
  'unknown-parameter',
  'duplicate-parameter',
  'unexpanded-text',
  'hidden-to-end',
  'missing-anchor',
  'unresolved-reference',
  'missing-file',
  'unpublished-file',
  'invalid-mark',
  'include-failed',
  'unknown-markup',
  'unknown-option',
  'no-rdoc-syntax',
  'not-migrated',
  'read-otherwise',
  'letters-become-numbers',
  'old-name',
  'guessed-encoding',
  'syntax-error',
  'nesting-too-deep',
  'unknown-owner',
  'unreadable-text',
  'skipped-file',
  'unmatched-glob',
  'nothing-documented',
  'whole-source-file',
  'skipped-page',
  'name-clash',
  'missing-image',
  'invalid-option',
] as const

/** What a warning is about. The codes are stable; the messages may be reworded. */
export type WarningCode = (typeof WARNING_CODES)[number]

/** A change to the original text. */
export interface Edit {
  /** What is replaced. Its points have offsets. */
  position: Position
  text: string
}

/** Something that was converted, but probably not as its author meant. */
export interface Warning {
  code: WarningCode
  message: string
  /** What to write instead. */
  fix?: string | undefined
  position?: Position | undefined
  /** The changes that make the fix, where it has one safe answer. They are in order and do not overlap. */
  edits?: Edit[] | undefined
}

/** Receives warnings as they are found. */
export type WarningHandler = (warning: Warning) => void

/** For sorting warnings as they stand in the text. Those about the whole of it come first. */
export function byPosition(first: Warning, second: Warning): number {
  return (first.position?.start.offset ?? -1) - (second.position?.start.offset ?? -1)
}
