import { childrenOf, classify, type Document, expectInteger, type Node } from '@rdoc-markup/markup'
import type { Html, Root } from 'mdast'
import { defListToMarkdown } from 'mdast-util-definition-list'
import { gfmToMarkdown } from 'mdast-util-gfm'
import { type Handle, type Options, toMarkdown } from 'mdast-util-to-markdown'
import { MdastBuilder, type ToMdastOptions } from './mdast-builder.js'
import { paragraph, SHORTCUTS } from './shortcuts.js'
import { wrap } from './wrap.js'

/** The options of `ToMarkdown`. */
export interface ToMarkdownOptions extends ToMdastOptions {
  /** Wraps paragraphs at this many columns. Without it, no line is wrapped. */
  width?: number | undefined
}

const GFM = gfmToMarkdown()
const UNALIGNED_GFM = gfmToMarkdown({ tablePipeAlign: false })
const LARGEST_ALIGNED_CELL = 240
const DEFINITION_INDENT = 4

const isDirective = (line: string): boolean =>
  line.includes(':') && classify(line.trim(), { format: 'markdown' }).lines[0]?.kind === 'directive'

/** Raw HTML has no backslash escapes, but an entity keeps a line from being read as a directive. */
const rawHtml = ({ value }: Html): string =>
  value.replace(/.+/g, (line) => (isDirective(line) ? line.replace(':', '&#58;') : line))

const OPTIONS: Options = {
  bullet: '-',
  rule: '-',
  handlers: {
    ...SHORTCUTS,
    html: Object.assign(rawHtml, { peek: () => '<' }),
    yaml: ({ value }: { value: string }) => `---\n${value}${value && '\n'}---`,
  },
  // Text that RDoc's additions to Markdown would read as a directive, `\Name` or a bare target.
  unsafe: [
    { atBreak: true, character: ':', after: '[\\w-]+:(?!:)' },
    { atBreak: true, before: '(?:call-seq|Document-[a-z]+)', character: ':' },
    // With `before` in place of the lookbehind, the library would spare a backslash that follows an escaped character.
    { character: '\\', after: '(?<![A-Za-z\\d:.].)(?:[A-Z]|[a-z]+_)', inConstruct: 'phrasing' },
    {
      before: '(?:link|rdoc-(?:ref|label|image))',
      character: ':',
      after: '\\S',
      inConstruct: 'phrasing',
      notInConstruct: ['label', 'destinationRaw', 'destinationLiteral'],
    },
  ],
}

/** Aligning pads every row to the longest cell, which one huge cell would turn into quadratic output. */
function canAlignTables(node: Node): boolean {
  if (node.type === 'tableCell')
    return JSON.stringify(node, ['children', 'value', 'url', 'alt', 'title']).length < LARGEST_ALIGNED_CELL
  return node.type === 'paragraph' || childrenOf(node).every(canAlignTables)
}

function wrappedParagraph(width: number): Handle {
  return (node, parent, state, info) => {
    // The library tells how far the lines will be indented, except in definition lists.
    const indent =
      info.lineShift + DEFINITION_INDENT * state.stack.filter((name) => name === 'defListDescription').length
    return wrap(paragraph(node, parent, state, info), width - indent)
  }
}

/** Writes GitHub Flavored Markdown. */
export class ToMarkdown extends MdastBuilder<string> {
  readonly #serializing: Options

  constructor(options: ToMarkdownOptions = {}) {
    super(options)
    const { width } = options
    if (width !== undefined) expectInteger('options.width', width, 1)
    this.#serializing =
      width === undefined
        ? OPTIONS
        : { ...OPTIONS, handlers: { ...OPTIONS.handlers, paragraph: wrappedParagraph(width) } }
  }

  document(node: Document): string {
    return toMarkdown(this.root(node), {
      ...this.#serializing,
      extensions: [canAlignTables(node) ? GFM : UNALIGNED_GFM, defListToMarkdown],
    })
  }

  /** @internal */
  protected override optionNames(): string[] {
    return [...super.optionNames(), 'width']
  }
}

export class ToMdast extends MdastBuilder<Root> {
  document(node: Document): Root {
    return this.root(node)
  }
}
