// The library tries some hundred patterns on every piece of text, and tracks lines and columns through all its output.
// Most text and code holds nothing that could match, so these handlers write it as it is, and pass the rest on.
import type { Code, Emphasis, InlineCode, Paragraph, PhrasingContent, Strong, Text } from 'mdast'
import { gfmToMarkdown } from 'mdast-util-gfm'
import { defaultHandlers, type Handle, type Handlers } from 'mdast-util-to-markdown'

/** Marks, and what could become one together with the next node. An underscore inside a word is none. */
const MAY_NEED_ESCAPES =
  /[\0-\x1f*<[\\\]`|~]|&(?! )|[\w.+-]@|(?<![A-Za-z\d])_|_(?![A-Za-z\d])|[Ww]{3}\.|[PSps]:\/|(?:link|rdoc-[a-z]+):|[!#:]$/
const SAFE_LINE_START = /^(?!call-seq:|Document-)[A-Za-z"'(]/
const PLAIN_CODE = /^[^\s`|](?:[^\n\r`|]*[^\s`|])?$/
const PLAIN_LANGUAGE = /^[\w+-]*$/

/** GFM has its own handlers for code, which may stand in a table, and for paragraphs, which may start a task. */
const fullHandlers: Handlers = Object.assign(
  { ...defaultHandlers },
  ...(gfmToMarkdown().extensions ?? []).map(({ handlers }) => handlers),
)

/** Whether text between these two characters needs no escape. */
function isPlainText(value: string, before: string, after: string): boolean {
  if (before === '\n' ? !SAFE_LINE_START.test(value) : before === ']' || before === '<') return false
  // A colon can end a line, as it often does before code.
  if (after === '\n')
    return !value.endsWith(' ') && !MAY_NEED_ESCAPES.test(value.endsWith(':') ? value.slice(0, -1) : value)
  return !MAY_NEED_ESCAPES.test(value)
}

const plainOrEscapedText: Handle = (node: Text, parent, state, info) =>
  isPlainText(node.value, info.before.slice(-1), info.after.charAt(0))
    ? node.value
    : fullHandlers.text(node, parent, state, info)

/** The library peeks at the first character of each node. Without this, it would write the whole text for that. */
const firstOfText: Handle = (node: Text, ...rest) =>
  /^(?:[A-Za-z\d.,;)]| [^\r\n])/.test(node.value) ? node.value : plainOrEscapedText(node, ...rest)

const plainOrEscapedCode: Handle = (node: InlineCode, ...rest) =>
  PLAIN_CODE.test(node.value) ? `\`${node.value}\`` : fullHandlers.inlineCode(node, ...rest)

/** Bold or italic words that stand free, so that their marks are sure to count. */
function plainStyle({ type, children }: Strong | Emphasis, before: string, next?: PhrasingContent): string | undefined {
  const standsFree = /[\n (]/.test(before) && (!next || (next.type === 'text' && /^[ .,:;)]/.test(next.value)))
  const mark = type === 'strong' ? '**' : '*'
  const content = standsFree ? plainPhrasing(children, '*') : undefined
  return content && mark + content + mark
}

/** The nodes between two `edge` characters, if all of them are plain. */
function plainPhrasing(nodes: PhrasingContent[], edge: string): string | undefined {
  let written = ''
  let before = edge
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] as PhrasingContent
    const next = nodes[index + 1]
    let piece: string | undefined
    if (node.type === 'text') piece = isPlainText(node.value, before, next ? '`' : edge) ? node.value : undefined
    else if (node.type === 'inlineCode') piece = PLAIN_CODE.test(node.value) ? `\`${node.value}\`` : undefined
    else if (node.type === 'strong' || node.type === 'emphasis') piece = plainStyle(node, before, next)
    if (!piece) return undefined
    written += piece
    before = piece.slice(-1)
  }
  return written
}

export const paragraph: Handle = (node: Paragraph, parent, ...rest) => {
  const isInTask = parent?.type === 'listItem' && typeof parent.checked === 'boolean'
  return (!isInTask && plainPhrasing(node.children, '\n')) || fullHandlers.paragraph(node, parent, ...rest)
}

const code: Handle = (node: Code, ...rest) => {
  const { lang, meta, value } = node
  const isPlain = !meta && value !== '' && !value.includes('```') && PLAIN_LANGUAGE.test(lang ?? '')
  return isPlain ? `\`\`\`${lang ?? ''}\n${value}\n\`\`\`` : fullHandlers.code(node, ...rest)
}

export const SHORTCUTS = {
  paragraph,
  code,
  text: Object.assign(plainOrEscapedText, { peek: firstOfText }),
  inlineCode: Object.assign(plainOrEscapedCode, { peek: () => '`' }),
}
