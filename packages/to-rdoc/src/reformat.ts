import {
  type Block,
  classify,
  createDocument,
  type Line,
  type ParseOptions,
  PreProcess,
  readText,
  withEncoding,
} from '@rdoc-markup/markup'
import { ToRdoc } from './to-rdoc.js'

export interface ReformatOptions extends Pick<ParseOptions, 'lenient' | 'tabWidth' | 'limits' | 'onWarning'> {
  width?: number | undefined
  /** The encoding that the result will be saved in, for a coding line to name. Without it that line stays as it is. */
  encoding?: string | undefined
}

/** The lines from `start` up to `end`. They mean the same whatever stands around them. */
interface Section {
  start: number
  end: number
  blocks: Block[]
  /** It has no line that must stay as it was typed. */
  isProse: boolean
}

const firstLineOf = (block: Block): number => (block.position?.start.line ?? 1) - 1
const lastLineOf = (block: Block): number => (block.position?.end.line ?? 1) - 1

/** Cuts a page before each line at the left edge that neither a block nor a hidden part reaches over. */
function sectionsOf(lines: Line[], blocks: Block[]): Section[] {
  const blocksByLine = new Map(blocks.map((block) => [firstLineOf(block), block]))
  const sections: Section[] = []
  let blockEnd = -1
  lines.forEach(({ kind, text, indent, directive }, index) => {
    const goesOnHiding = kind === 'hidden' && lines[index - 1]?.kind !== 'text'
    const isCut = text !== '' && indent === 0 && index > blockEnd && !goesOnHiding
    if (isCut || index === 0) sections.push({ start: index, end: index, blocks: [], isProse: true })
    const section = sections.at(-1) as Section
    section.end = index + 1
    if (kind !== 'text' || directive) section.isProse = false
    const block = blocksByLine.get(index)
    if (!block) return
    section.blocks.push(block)
    blockEnd = lastLineOf(block)
  })
  keepListsBeforeCode(sections)
  return joined(sections)
}

/** Joins neighbours of one sort. */
function joined(sections: Section[]): Section[] {
  const result: Section[] = []
  for (const section of sections) {
    const last = result.at(-1)
    if (last?.isProse === section.isProse) {
      last.end = section.end
      for (const block of section.blocks) last.blocks.push(block)
    } else result.push(section)
  }
  return result
}

/** Code stays code only while the list before it keeps its margin, so where the code is kept, that list is too. */
function keepListsBeforeCode(sections: Section[]): void {
  let isBeforeKeptCode = false
  for (const section of sections.toReversed()) {
    const last = section.blocks.at(-1)
    if (!last) continue
    if (isBeforeKeptCode && last.type !== 'paragraph' && last.type !== 'heading') section.isProse = false
    isBeforeKeptCode = !section.isProse && section.blocks[0]?.type === 'verbatim'
  }
}

/**
 * Formats an RDoc page without carrying out its directives. A block that holds a directive or a hidden part stays as it
 * was typed. It gives nothing for a page that switches to another format.
 */
export function reformat(file: string, { width, encoding, ...options }: ReformatOptions): string | undefined {
  const { lines, format } = classify(file, options)
  if (format !== 'rdoc') return undefined
  // A word in place of each included file shows which block that file would become part of.
  const directives = new PreProcess().register('include', () => 'included')
  const { children } = readText(file, { ...options, directives }, { positions: true })
  const typed = file.replace(/^\ufeff/, '').split(/\r\n?|\n/)
  if (encoding && lines[0]?.kind === 'magic') typed[0] = withEncoding(typed[0] as string, encoding)
  const writer = new ToRdoc({ width, directives: true, onWarning: options.onWarning })
  const pieces = sectionsOf(lines, children).map(({ start, end, blocks, isProse }) =>
    isProse ? writer.convert(createDocument(blocks)) : withoutEmptyEnds(typed.slice(start, end)),
  )
  return pieces.filter(Boolean).join('\n')
}

function withoutEmptyEnds(lines: string[]): string {
  // A line of spaces stays, because it sets the margin of an empty quote.
  return `${lines.slice(lines.findIndex(Boolean), lines.findLastIndex(Boolean) + 1).join('\n')}\n`
}
