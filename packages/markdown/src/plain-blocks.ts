// Most comments are plain sentences, code spans and code blocks, and micromark takes twelve times as long for them as
// markdown-it does. So the blocks that can mean only one thing become mdast here. At the first that could mean more,
// micromark takes over. A property test holds that both give the same nodes and positions.
import type { Heading, PhrasingContent, RootContent } from 'mdast'

const BLANK_LINES = /\n*/y
const FENCED_CODE = /```([\w+#-]*)\n((?:(?![ \t]*```)[^\n]*\n){1,500})```(?=\n|$)/y
const INDENTED_CODE = / {4} *\S[^\n]*(?:\n{1,9} {4} *\S[^\n]*){0,500}(?=\n*$|\n\n+[A-Za-z`#])/y
const HEADING = /(#{1,6}) ([^\s#](?:[^\n]*[^\s#])?)(?=\n|$)/y
/** No line of it can start another block, a line break, or the rule below a heading or a table's head. */
const PARAGRAPH = /(?:(?:[A-Za-z"'(]|`[^`\n]|#[A-Za-z])[^\n]*(?<=\S)(?:\n|$)){1,500}(?=\n|$)/y
/** A definition makes a term of the paragraph above it. */
const DEFINITION = /\s*:/y
const CODE_SPAN = /(?<!`)`([^`\s][^`\n]*)`(?!`)/g
/** What may be markup or an address outside code. An underscore inside a word is neither. */
const MARK = /[\\*~<[`@\t]|&[#\w]|(?<![A-Za-z\d])_|_(?![A-Za-z\d])|www\.|(?:https?|link|rdoc-[a-z]+):/i

/** Only offsets count in our mdast. */
function between(start: number, end: number): RootContent['position'] {
  return { start: { line: 1, column: 1, offset: start }, end: { line: 1, column: 1, offset: end } }
}

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset
  return pattern.exec(text)
}

/** The nodes for text and code spans that start at `base`, or nothing if there may be other markup. */
function plainInlines(text: string, base: number): PhrasingContent[] | undefined {
  const nodes: PhrasingContent[] = []
  for (let done = 0; done < text.length; ) {
    const code = matchAt(CODE_SPAN, text, done)
    const end = code?.index ?? text.length
    const value = text.slice(done, end)
    if (MARK.test(value)) return undefined
    if (value !== '') nodes.push({ type: 'text', value, position: between(base + done, base + end) })
    done = end + (code?.[0].length ?? 0)
    if (code) nodes.push({ type: 'inlineCode', value: code[1] as string, position: between(base + end, base + done) })
  }
  return nodes
}

function plainBlockAt(text: string, start: number): RootContent | undefined {
  const fenced = matchAt(FENCED_CODE, text, start)
  if (fenced) {
    const [{ length }, lang, lines = ''] = fenced
    return { type: 'code', lang, value: lines.slice(0, -1), position: between(start, start + length) }
  }
  const indented = matchAt(INDENTED_CODE, text, start)?.[0]
  if (indented) {
    const value = indented.slice(4).replaceAll('\n    ', '\n')
    return { type: 'code', value, position: between(start, start + indented.length) }
  }
  const heading = matchAt(HEADING, text, start)
  if (heading) {
    const [{ length }, marks = '', title = ''] = heading
    const depth = marks.length as Heading['depth']
    const children = plainInlines(title, start + depth + 1)
    return children && { type: 'heading', depth, children, position: between(start, start + length) }
  }
  const paragraph = matchAt(PARAGRAPH, text, start)?.[0].trimEnd()
  const children = paragraph === undefined ? undefined : plainInlines(paragraph, start)
  return children && { type: 'paragraph', children, position: between(start, start + (paragraph as string).length) }
}

/** The plain blocks that follow one another from `start` on, and the start of the first line after them. */
export function readPlainBlocks(text: string, start: number): { blocks: RootContent[]; end: number } {
  const blocks: RootContent[] = []
  let end = start
  for (let block = plainBlockAt(text, end); block; block = plainBlockAt(text, end)) {
    const blockEnd = block.position?.end.offset as number
    // Markdown replaces a NUL wherever it stands.
    if (matchAt(DEFINITION, text, blockEnd) || text.slice(end, blockEnd).includes('\0')) break
    blocks.push(block)
    end = blockEnd + (matchAt(BLANK_LINES, text, blockEnd)?.[0].length ?? 0)
  }
  return { blocks, end }
}
