import type { Spans } from '@rdoc-markup/highlight/markup-spans'
import type { HighlightedCode, Warning } from '@rdoc-markup/markup'
import type { State } from './state.js'

/** A block of code to highlight. */
export interface Snippet {
  code: string
  language: string | undefined
}

export interface Highlight extends Snippet {
  highlighted: HighlightedCode | undefined
}

export interface RenderRequest {
  state: State
  columns: number
  /** What has been highlighted since the last request. */
  highlights: Highlight[]
  /** The user has asked for a download. */
  wantsFile: boolean
}

export interface Rendered {
  /** For the output pane. */
  html: string
  /** For copying, where that is not the HTML. */
  output?: string
  /** What to download, if that was asked for. */
  file: string | undefined
  spans: Spans
  warnings: Warning[]
  milliseconds: number
  /** Code that was left plain because it has not been highlighted yet. */
  unhighlighted: Snippet[]
}

export type RenderResult = Rendered | { error: string }
