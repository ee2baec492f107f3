import type { Document, Format, Warning, WarningHandler } from '@rdoc-markup/markup'
import type { Decoded } from '@rdoc-markup/markup/encoding'
import type { Access, Range, SourceComment, SourceFile, Visibility } from '@rdoc-markup/source'
import type { StoreEntry } from '@rdoc-markup/store'
import type { Found } from './files/finder.js'

export type { Access, Visibility }

export interface Saved {
  bytes: Uint8Array
  decoded: Decoded
}

/** A file of a project: source code or a page. */
export interface ProjectFile extends Found {
  /** Its path as the caller would name it. This is the `file` of entries, comments and warnings. */
  shown: string
  text: string
  /** Of a page, or of the comments that name none. */
  format: Format
  tabWidth?: number | undefined
  /** Its definitions and comments. A page has none. */
  source?: SourceFile | undefined
  /** The page is one comment with its marks, cut out of some source file. */
  commentMarks?: 'ruby' | 'c' | undefined
  /** The page is a tree that was stored, and needs no reading. */
  stored?: Document | undefined
  /** How it is on disk. */
  saved?: Saved | undefined
  /** From decoding it. */
  warnings?: Warning[] | undefined
}

/** An `:include:` that was carried out, in a comment or a page or in a file that those include. */
export interface Include {
  /** As it is written. */
  name: string
  /** From the root. Absent if the file could not be included. */
  path: string | undefined
}

/** One comment of a source file, or the whole text of a page. */
export interface Comment {
  /** As the paths that were given to `readProject`: from `root`, or else from the working folder. */
  file: string
  line: number
  format: Format
  /** The tree is read when first asked for, and its positions point into the file. */
  readonly document: Document
  /** @internal Its place in the file. A page has none. */
  source: SourceComment | undefined
  /** @internal The comment as it was typed, if tags have made another of it. */
  original?: Comment | undefined
  /** @internal What it includes, at any depth. */
  includes(): readonly Include[]
  /** @internal Reads it afresh, and reports its mistakes. */
  check(onWarning: WarningHandler): Document
}

/** A class, module, method, attribute, constant or page. Its `document` is read when first asked for. */
export interface Entry extends StoreEntry {
  /** The name without its module, such as `add`. For a page it is the path. */
  shortName: string
  /** What `document` is made of. A class that is reopened can have several, each in a file of its own. */
  comments: readonly Comment[]
  /** Where it is first defined. */
  file: string
  line: number
  /** @internal The offsets of its name in `file`. A page has none, and neither has a name that nothing there spells out. */
  nameRange?: Range | undefined
  /** @internal It needs no documentation, because a call makes it or RDoc would not count it. */
  isOptional?: boolean | undefined
  /** @internal The id that RDoc gives it, where that is another. */
  formerAnchor?: string | undefined
  /** @internal The mixin's own member, where this is its copy on the page of an heir. */
  embedded?: Entry | undefined
  /** A method or attribute belongs to the class itself, and not to its instances. */
  singleton?: boolean | undefined
  /** Where a method's code stands: offsets into the text of `file`, and the line of `start`. */
  code?: { file: string; start: number; end: number; line: number } | undefined
}

/** A part of a class's members, begun by `:section:` or named by `:category:`. */
export interface Section {
  title: string
  /** Its description. */
  readonly document: Document
  comments: readonly Comment[]
}

/** An `include`, `prepend` or `extend` that has a comment. */
export interface Mixin {
  name: string
  readonly document: Document
  comments: readonly Comment[]
}

/** A class or a module. */
export interface ModuleEntry extends Entry {
  kind: 'class' | 'module'
  /** Full names where the project knows them, and otherwise as written. */
  superclass: string | undefined
  includes: readonly string[]
  extends: readonly string[]
  prepends: readonly string[]
  mixins: readonly Mixin[]
  /** Its constants, attributes and methods, in the order of their definitions. */
  members: readonly Entry[]
  /** Members without a `section` belong to none. */
  sections: readonly Section[]
  /** Every file that opens it. */
  files: readonly string[]
}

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
}

/** A warning about one file of a project. */
export interface ProjectWarning extends Warning {
  /** As in a `Comment`. */
  file: string
}

/** How much of a project is documented. */
export interface Coverage {
  /** The number of classes, modules, constants, attributes and methods. */
  total: number
  /** In the order of their files and lines. */
  undocumented: Entry[]
}
