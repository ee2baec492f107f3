import type { TagRules, Warning } from '@rdoc-markup/markup'
import { decodeBytes } from '@rdoc-markup/markup/encoding'
import { type Host, readWhole } from '../disk/host.js'
import type { ProjectSettings } from './options.js'
import type { Query } from './yard-query.js'

const MOST_SETTINGS_BYTES = 100_000

/** What a `.rdoc_options` or `.yardopts` file says. A key that it lacks is absent here too. */
export interface StoredOptions extends ProjectSettings {
  exclude?: RegExp[]
  /** Absolute paths of folders inside the file's own. */
  includePath?: string[]
  encoding?: string
  /** The settings name a markup that cannot be read, so nobody knows what a change to a comment would mean. */
  isFormatUnknown?: boolean
  yard?: YardOptions
  /** The format is that of `.rdoc_options`. */
  isFormatRdocs?: boolean
  /** About what is valid, and yet only the site of RDoc or YARD follows. */
  unheeded?: Warning[]
}

/** What only `.yardopts` can say. */
export interface YardOptions extends TagRules {
  /** Globs, from its folder. */
  sources: string[]
  pages: string[]
  outputFolder?: string
  /** `--no-private`. */
  hidesPrivate?: boolean
  /** A name must pass them all. They come from `--query`, `--api` and `--hide-api`. */
  queries: Query[]
  hiddenTags: string[]
  /** These hold for all that is inside a class or module. */
  handedDown: Set<string>
  /** They spare the pages that are listed. */
  exclude: RegExp[]
  /** Paths from its folder, each with its place in the site. */
  assets: [from: string, to: string][]
  /** The names of the mixins whose members are shown on the page of a class. */
  embedded: RegExp[]
}

/** The text of such a file, which messages call `name`. */
export function settingsText({ files, detect }: Host, path: string, name: string): string {
  return decodeBytes(readWhole(files, path, MOST_SETTINGS_BYTES, name), name, { detect }).text
}
