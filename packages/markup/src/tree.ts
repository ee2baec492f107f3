// The Document is plain JSON data and a valid unist tree. Stored trees must open in every later release, so a field
// may be added here but never renamed or given a new meaning without a new `version` and a migration.

/** A place in the original text. Lines and columns count from 1; columns and offsets count UTF-16 code units. */
export interface Point {
  line: number
  column: number
  offset?: number | undefined
}

/** A stretch of the original text. `end` is the place after its last character. */
export interface Position {
  start: Point
  end: Point
}

/** Where a node was written, if a project has copied it into another comment. */
export interface Origin {
  file: string
  /** In that file. */
  position?: Position | undefined
  /** @internal The offset of its comment in that file. */
  comment?: number | undefined
  /** The module that its names belong to. A macro's text has none, and belongs to the module that uses it. */
  context?: string | undefined
}

interface Located {
  position?: Position | undefined
  origin?: Origin | undefined
}

interface WithRole extends Located {
  /** @internal What a block that shows tags stands for. HTML gives it a class. */
  role?: string
}

/** The root of the tree, as `parse` returns it. */
export interface Document extends Located {
  type: 'document'
  /** The format of the stored tree. A tree without it is read as version 1. */
  version?: 1
  children: Block[]
  /** The directives that were found, in order. */
  directives: Directive[]
  /** The RBS annotations of a Ruby comment. */
  signatures: string[]
  /** Markdown's YAML front matter, unparsed and without its fences. */
  frontMatter?: string
  /** TomDoc's `Public`, `Internal` or `Deprecated`. */
  status?: string
}

/** A line such as `:title: Manual`. */
export interface Directive {
  name: string
  value: string | null
}

/** Running text. */
export interface Paragraph extends Located {
  type: 'paragraph'
  children: Inline[]
}

/** A heading. RDoc allows levels past 6. */
export interface Heading extends Located {
  type: 'heading'
  level: number
  children: Inline[]
}

/** A block of code, without a final line feed. */
export interface Verbatim extends Located {
  type: 'verbatim'
  value: string
  language?: string
  /** What followed the language on a Markdown fence. */
  meta?: string
}

/** A horizontal line. */
export interface Rule extends Located {
  type: 'rule'
}

/** Quoted blocks. */
export interface BlockQuote extends WithRole {
  type: 'blockQuote'
  children: Block[]
}

/** `label` is RDoc's `[name] text` and `note` its `name:: text`. */
export type ListKind = 'bullet' | 'number' | 'lowerAlpha' | 'upperAlpha' | 'label' | 'note'

/** A list of any kind. */
export interface List extends WithRole {
  type: 'list'
  kind: ListKind
  /** The first number, where it is not 1. RDoc's lists always start at 1. */
  start?: number
  /** The first number or letter that RDoc's source gave, counted from 1. Only `ToRdoc` shows it. */
  typedStart?: number
  /** Whether blank lines parted the items, where the source format gives that a meaning. */
  loose?: boolean
  children: ListItem[]
}

/** An item: its labels, if the list has them, and then its blocks. */
export interface ListItem extends Located {
  type: 'listItem'
  /** Set on the items of a task list. */
  checked?: boolean
  children: (Label | Block)[]
}

/** The term that an item of a `label` or `note` list describes. */
export interface Label extends Located {
  type: 'label'
  children: Inline[]
}

/** How the cells of a column line up. */
export type Alignment = 'left' | 'center' | 'right' | null

/** A table. The first row is its head, and `align` has one entry for each column. */
export interface Table extends Located {
  type: 'table'
  align: Alignment[]
  children: TableRow[]
}

/** A row of a table. */
export interface TableRow extends Located {
  type: 'tableRow'
  children: TableCell[]
}

/** A cell of a table. */
export interface TableCell extends Located {
  type: 'tableCell'
  children: Inline[]
}

/** Raw HTML from Markdown, between blocks. It is unfiltered: formatters make it safe. */
export interface HtmlBlock extends Located {
  type: 'htmlBlock'
  value: string
}

/** The text of a footnote. Footnotes are the last children of the Document, in order. */
export interface Footnote extends Located {
  type: 'footnote'
  number: number
  /** Its name in Markdown. */
  name?: string
  children: Block[]
}

/** One of YARD's tags, such as `@param item [String] the thing`. All but its text is as it was typed. */
export interface Tag extends Located {
  type: 'tag'
  /** Without the `@`. A declaration always has its `!`, and an opening `(see #add)` is `!copy`. */
  tag: string
  /** A parameter, the hash of an option, an example's title, the target of `@see`, or a signature. */
  name?: string
  /** An option's key, such as `:count`. */
  key?: string
  default?: string
  /** For `@yield`, the block's parameters. */
  types?: string[]
  /** Each name of a class or module in `types`, with its position. */
  typeNames?: Text[]
  /** The name in a `(see #add)` that has not been expanded. */
  from?: string
  /** What a project's own tag is shown under. */
  title?: string
  /** The text that a macro inserts. */
  body?: string
  /** Its text, an example's code, or an overload's text and tags. */
  children: Block[]
}

/** Text, with escapes resolved. A line feed in it is a soft break. */
export interface Text extends Located {
  type: 'text'
  value: string
  /** Shown exactly as it is, as a URL must be: no typography and no handlers. */
  literal?: true
  /** Written `\Name`: no cross-reference and no handlers. */
  suppressed?: true
}

/** Bold text. */
export interface Strong extends Located {
  type: 'strong'
  children: Inline[]
}

/** Italic text. */
export interface Emphasis extends Located {
  type: 'emphasis'
  children: Inline[]
}

/** Struck-through text. */
export interface Strike extends Located {
  type: 'strike'
  children: Inline[]
}

/** Text in a style that a `Markup` added. */
export interface Styled extends Located {
  type: 'styled'
  style: string
  children: Inline[]
}

/** Inline code. */
export interface Code extends Located {
  type: 'code'
  value: string
}

/** A forced line break. */
export interface LineBreak extends Located {
  type: 'lineBreak'
}

interface Destination extends Located {
  url: string
  title?: string
  /** The target as RDoc spelled it, such as `link:a.html`. Heading ids and `ToRdoc` need it. */
  target?: string
  /** The target stood alone in the text, with no label. */
  bare?: true
  /** The URL starts at the root of the documentation and not at this page. */
  fromRoot?: true
}

/** A link. A cross-reference has a URL that starts with `rdoc-ref:`. */
export interface Link extends Destination {
  type: 'link'
  /** An anchor on the link itself, for a link back to it. */
  id?: string
  /** RDoc's HTML shows the label and no link. */
  labelOnly?: true
  /** Written as YARD's `{Name label}`. */
  braced?: true
  /** Written as `{include:…}` or `{render:…}`. A project puts the text of its target in its place. */
  included?: true
  children: Inline[]
}

/** An image. */
export interface Image extends Destination {
  type: 'image'
  alt?: string
  /** Written as a link, and an image only by the ending of its URL. */
  inferred?: true
  /** The label that it was written with, which RDoc's HTML does not show. */
  children?: Inline[]
}

/** A raw HTML tag from Markdown, inside text. It is unfiltered: formatters make it safe. */
export interface HtmlInline extends Located {
  type: 'htmlInline'
  value: string
}

/** The mark that points at the footnote with this number. */
export interface FootnoteReference extends Located {
  type: 'footnoteReference'
  number: number
}

/** What a document, a quote, a list item or a footnote holds. */
export type Block = Paragraph | Heading | Verbatim | Rule | BlockQuote | List | Table | HtmlBlock | Footnote | Tag

/** What a paragraph, a heading, a label or a cell holds. */
export type Inline =
  Text | Strong | Emphasis | Strike | Styled | Code | LineBreak | Link | Image | HtmlInline | FootnoteReference

/** Any node below the Document. */
export type Content = Block | Inline | ListItem | Label | TableRow | TableCell

/** Any node. */
export type Node = Document | Content
