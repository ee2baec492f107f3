import type { WarningHandler } from './errors.js'
import { type Limits, limitError } from './limits.js'
import type { Markup } from './markup.js'
import type { SourceText } from './source/source-text.js'
import type { Block, Document, Node } from './tree.js'

/** The settings of one call of `parse`, as readers see them. */
export interface ReadSettings {
  markup: Markup | undefined
  lenient: boolean
  limits: Limits
  /** Whether nodes get positions. `convert` skips them unless someone needs them. */
  positions: boolean
  onWarning: WarningHandler | undefined
  /** A reader may hand its first blocks over in batches. The Document then holds only the rest. */
  takeBlocks?: ((blocks: Block[]) => void) | undefined
}

export type Reader = (source: SourceText, settings: ReadSettings) => Document

/** What every line-based reader needs: the text, positions in it, and a guard on depth. */
export class Reading {
  readonly source: SourceText
  readonly text: string
  readonly settings: ReadSettings
  #depth = 0
  #expansion = 0

  constructor(source: SourceText, settings: ReadSettings) {
    this.source = source
    this.text = source.text
    this.settings = settings
  }

  locate<Located extends Node>(node: Located, start: number, end: number): Located {
    if (this.settings.positions) node.position = this.source.span(start, end)
    return node
  }

  /** Call before reading a container that starts at `offset`, and `leave` after it. */
  enter(offset: number): void {
    if (++this.#depth > this.settings.limits.nesting) throw this.breach('nesting', offset)
  }

  leave(): void {
    this.#depth--
  }

  /** Accounts for output that the input does not pay for with characters of its own. */
  expand(length: number, offset: number): void {
    this.#expansion += length
    const allowed = this.settings.limits.expansion * Math.max(this.text.length, 50_000)
    if (this.#expansion > allowed) throw this.breach('expansion', offset)
  }

  breach(limit: keyof Limits, offset: number): Error {
    return limitError(limit, this.settings.limits, this.source.span(offset, Math.min(offset + 1, this.text.length)))
  }
}
