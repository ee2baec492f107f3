// RDoc stores a comment as a tree of blocks, whose inline markup is still RDoc text.

import { parse } from '@rdoc-markup/formats'
import { REFERENCE_SCHEME } from '@rdoc-markup/formatter/crossref'
import {
  type Block,
  blocksOf,
  childrenOf,
  createDocument,
  labelsOf,
  mapNodes,
  type Node,
  textOf,
} from '@rdoc-markup/markup'
import { ToRdoc } from '@rdoc-markup/to-rdoc'
import { markupObject, markupStruct } from './ruby-objects.js'

const LIST_TYPES = {
  bullet: 'BULLET',
  number: 'NUMBER',
  lowerAlpha: 'LALPHA',
  upperAlpha: 'UALPHA',
  label: 'LABEL',
  note: 'NOTE',
}
/** ri wraps each paragraph to its own width. */
const NO_WRAPPING = 1e9

/** ri would print the target of each `rdoc-ref:`, which is of no use where the label is the name already. */
const withNamesAsText = (blocks: Block[]): Block[] =>
  mapNodes(blocks, (node, descend) =>
    node.type === 'link' && node.url.startsWith(REFERENCE_SCHEME) && (node.bare || node.braced)
      ? node.children
      : descend(node),
  )

/**
 * `RDoc::Markup::Heading` is a Struct up to Ruby 3.4 and a plain class from Ruby 4, and each `ri` crashes on the other
 * form. So a heading is a paragraph that ri prints as it would the heading. Our reader takes its `level` and `text`.
 */
function headingOf(level: number, text: string): unknown {
  const shown = /^$|<\/?b>|\\$/.test(text) ? text : `<b>${text}</b>`
  return markupObject('Paragraph', { parts: [`${'='.repeat(level)} ${shown}`], level, text })
}

/** Turns the blocks that were read from `rdoc` into RDoc's own. */
function partsOf(blocks: readonly Block[], rdoc: string): unknown[] {
  const typed = (node: Node): string => {
    const children = childrenOf(node)
    const text = rdoc.slice(children[0]?.position?.start.offset ?? 0, children.at(-1)?.position?.end.offset ?? 0)
    return text.replace(/\n */g, ' ')
  }
  const partOf = (block: Block): unknown => {
    switch (block.type) {
      case 'heading':
        return headingOf(block.level, typed(block))
      case 'verbatim':
        return markupObject('Verbatim', { parts: block.value.split('\n').map((line) => `${line}\n`), format: null })
      case 'rule':
        return markupStruct('Rule', { weight: 1 })
      case 'blockQuote':
        return markupObject('BlockQuote', { parts: partsOf(block.children, rdoc) })
      case 'list': {
        const items = block.children.map((item) => {
          const labels = labelsOf(item).map(typed)
          // ri prints a label or a bullet with the next text, and would put it after code or lose it to an inner list.
          const blocks = blocksOf(item).filter((each) => each.type !== 'paragraph' || textOf(each) !== '')
          const lead = blocks[0]?.type === 'paragraph' ? [] : [markupObject('Paragraph', { parts: [' '] })]
          return markupObject('ListItem', {
            label: labels.length > 0 ? labels : null,
            parts: [...lead, ...partsOf(blocks, rdoc)],
          })
        })
        return markupObject('List', { type: Symbol.for(LIST_TYPES[block.kind]), items })
      }
      default:
        return markupObject('Paragraph', { parts: [typed(block)] })
    }
  }
  // ri prints a blank line only where one is stored, but ends code with one by itself.
  return blocks.flatMap((block, index) =>
    index > 0 && blocks[index - 1]?.type !== 'verbatim' ? [markupObject('BlankLine'), partOf(block)] : [partOf(block)],
  )
}

export const documentOfParts = (parts: unknown[], file: string | null = null): unknown =>
  markupObject('Document', { parts, file, omit_headings_from_table_of_contents_below: null })

/** Blocks of any format, as an `RDoc::Markup::Document`. Writing them as RDoc first leaves only what every RDoc can show. */
export function storedDocument(blocks: Block[], file: string | null): unknown {
  if (blocks.length === 0) return documentOfParts([], file)
  const rdoc = new ToRdoc({ width: NO_WRAPPING }).convert(createDocument(withNamesAsText(blocks)))
  return documentOfParts(partsOf(parse(rdoc).children, rdoc), file)
}
