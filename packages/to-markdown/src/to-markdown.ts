import { childrenOf, type Document, type Node } from '@rdoc-markup/markup'
import type { InlineCode, Root, Text } from 'mdast'
import { defListToMarkdown } from 'mdast-util-definition-list'
import { gfmToMarkdown } from 'mdast-util-gfm'
import { defaultHandlers, type Handle, type Options, toMarkdown } from 'mdast-util-to-markdown'
import { MdastBuilder } from './mdast-builder.js'

const GFM = gfmToMarkdown()
const UNALIGNED_GFM = gfmToMarkdown({ tablePipeAlign: false })
const LARGEST_ALIGNED_CELL = 240
const slowInlineCode = GFM.extensions?.find(({ handlers }) => handlers?.inlineCode)?.handlers?.inlineCode as Handle

// The library tries some sixty patterns on every piece of text and code. Most pieces hold nothing that could match.
const MAY_NEED_ESCAPES = /[\0-\x1f!#&*<>[\\\]_`|~@]|^\(|[Ww]\.|[ps]:\/|^[.:]|:$/
const PLAIN_CODE = /^[^\s`|](?:[^\n\r`|]*[^\s`|])?$/

const text: Handle = (node: Text, parent, state, info) => {
  const { value } = node
  const isSafeAtEdges =
    (/^[A-Za-z]/.test(value) || /[`*)]$/.test(info.before)) && !(value.endsWith(' ') && /^[\n\r]/.test(info.after))
  return isSafeAtEdges && !MAY_NEED_ESCAPES.test(value) ? value : defaultHandlers.text(node, parent, state, info)
}

const inlineCode: Handle = Object.assign<Handle, object>(
  (node: InlineCode, ...rest) => (PLAIN_CODE.test(node.value) ? `\`${node.value}\`` : slowInlineCode(node, ...rest)),
  { peek: () => '`' },
)

const OPTIONS: Options = {
  bullet: '-',
  rule: '-',
  handlers: { text, inlineCode, yaml: ({ value }: { value: string }) => `---\n${value}${value && '\n'}---` },
  // Our own reader would take these for a definition and for the mark of a name that is not to be linked.
  unsafe: [
    { atBreak: true, character: ':', after: '[ \\t]' },
    { before: '(?:^|[^A-Za-z\\d:.])', character: '\\', after: '(?:[A-Z]|[a-z]+_)', inConstruct: 'phrasing' },
  ],
}

/** Aligning pads every row to the longest cell, which one huge cell would turn into quadratic output. */
function canAlignTables(node: Node): boolean {
  if (node.type === 'tableCell')
    return JSON.stringify(node, ['children', 'value', 'url', 'alt', 'title']).length < LARGEST_ALIGNED_CELL
  return node.type === 'paragraph' || childrenOf(node).every(canAlignTables)
}

/** Writes GitHub Flavored Markdown. */
export class ToMarkdown extends MdastBuilder<string> {
  document(node: Document): string {
    return toMarkdown(this.root(node), {
      ...OPTIONS,
      extensions: [canAlignTables(node) ? GFM : UNALIGNED_GFM, defListToMarkdown],
    })
  }
}

export class ToMdast extends MdastBuilder<Root> {
  document(node: Document): Root {
    return this.root(node)
  }
}
