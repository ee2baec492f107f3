import type { Block, DirectiveHandler, FileReader, Format, ParseOptions, Warning } from '@rdoc-markup/markup'
import type { Visibility } from '@rdoc-markup/source'
import type { StoreEntry } from '@rdoc-markup/store'

export const VISIBILITIES = ['public', 'protected', 'private', 'nodoc'] as const

/** What `.rdoc_options`, `.yardopts` and the options of `readProject` say about a project. */
export interface ProjectSettings {
  title?: string | undefined
  /** The path of a page, or the name of a class. */
  mainPage?: string | undefined
  /** The format of comments and of pages whose ending names none. It is `'rdoc'` by default. */
  format?: Format | undefined
  /** The least visible members that are shown: `'protected'` by default. `'nodoc'` also shows what `:nodoc:` hides. */
  visibility?: Visibility | 'nodoc' | undefined
  /** A folder whose pages are named as if they stood in the root. */
  pageDir?: string | undefined
  tabWidth?: number | undefined
  showHash?: boolean | undefined
  hyperlinkAll?: boolean | undefined
  excludedWords?: readonly string[] | undefined
  /** The address of a file's source, with `%s` for its path. */
  webcvs?: string | undefined
  /** Where the command writes the site if it is told no other folder. */
  outputFolder?: string | undefined
  /** Files, and folders whose content is copied to the top of the site. */
  staticPaths?: readonly string[] | undefined
  /** CSS files that each page loads after the site's own. */
  stylesheets?: readonly string[] | undefined
  /** The address at which the site is published. */
  canonicalRoot?: string | undefined
  /** The columns of the footer by their titles, each with its URLs by their labels. */
  footer?: Readonly<Record<string, Readonly<Record<string, string>>>> | undefined
  /** The page of a class also shows the members of the modules that it mixes in. */
  embedMixins?: boolean | undefined
  /** Whose rules and addresses hold. By default the project's files tell. */
  readAs?: 'rdoc' | 'yard' | undefined
}

/** A warning about one file of a project. */
export interface ProjectWarning extends Warning {
  /** As in a `Comment`. */
  file: string
}

/** What plugins add. Each function throws an error that names its plugin. */
export interface Extensions {
  directives: ReadonlyMap<string, DirectiveHandler>
  withPatterns(blocks: Block[]): Block[]
  /** By the codes of their warnings. */
  rules: ReadonlyMap<string, (entry: StoreEntry) => string | undefined>
}

/** What a caller says about a project. It wins over `.rdoc_options` and `.yardopts`, except that lists of paths and patterns add to those. */
export interface ProjectOptions extends ProjectSettings, Pick<ParseOptions, 'lenient' | 'limits' | 'markup'> {
  /** The project's folder, at which paths then start. By default it is found, and paths start at the working folder. */
  root?: string | undefined
  /** @internal Paths start at the working folder although `root` is given, as they do for `rdoc --root`. */
  keepsBase?: boolean | undefined
  /** Files and folders whose path from the root matches one of these are left out, unless they are named outright. */
  exclude?: readonly (RegExp | string)[] | undefined
  /** Folders to search for included files. */
  includePath?: readonly string[] | undefined
  /** By default each file's is found from a byte-order mark or a `coding:` comment, and is otherwise UTF-8. */
  encoding?: string | undefined
  /** `false` leaves the directives of pages as text, and includes no file anywhere. */
  directives?: boolean | undefined
  /** @internal */
  extensions?: Extensions | undefined
  /** @internal Finds the includes of a text that lies in no project. */
  readFile?: FileReader | undefined
  /** @internal A comment's warnings include its mistakes. */
  lint?: boolean | undefined
  /** `false` leaves YARD's tags and `{links}` as text. */
  tags?: boolean | undefined
  /** Receives what could not be read, such as a syntax error. A comment's warnings come when it is first read. */
  onWarning?: ((warning: ProjectWarning) => void) | undefined
  /** Called as the files are read, last with `done` equal to `total`. */
  onProgress?: ((done: number, total: number) => void) | undefined
}
