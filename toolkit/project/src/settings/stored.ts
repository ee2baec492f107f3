import type { TagRules, Warning } from '@rdoc-markup/markup'
import { decodeBytes } from '@rdoc-markup/markup/encoding'
import { type Host, readWhole } from '../disk/host.js'
import type { ProjectSettings } from './options.js'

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
  /** About the keys that only RDoc's site follows. */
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
  /** Only what has one of these in its `@api` is shown, if there are any. An empty name stands for none. */
  shownApis: string[]
  hiddenApis: string[]
  hiddenTags: string[]
}

/** The text of such a file, which messages call `name`. */
export function settingsText({ files, detect }: Host, path: string, name: string): string {
  return decodeBytes(readWhole(files, path, MOST_SETTINGS_BYTES, name), name, { detect }).text
}
