import type { Document, Highlighter } from '@rdoc-markup/markup'

/** The name of one of shiki's themes, or a theme object in its format. */
export type ThemeChoice = string | object

/** The options of `createHighlighter`. */
export interface HighlighterOptions {
  /** Names of shiki's languages, or grammar objects. Unknown names are skipped. By default ruby, c, shell and rbs. */
  langs?: readonly (string | object)[] | undefined
  /** One theme, or one for each background. By default `github-light` and `github-dark`. */
  theme?: ThemeChoice | { light: ThemeChoice; dark: ThemeChoice } | undefined
  /** Names the language of code that has none. By default it is Ruby if Prism parses it. */
  guess?: ((code: string) => string | undefined) | undefined
}

/** A highlighter that can take on more languages. Code in a language that is not loaded stays plain. */
export interface LoadingHighlighter extends Highlighter {
  /** Loads more languages. */
  load(langs: readonly (string | object)[]): Promise<void>
  /** Loads the languages that a document's code uses. */
  loadFor(document: Document): Promise<void>
}
