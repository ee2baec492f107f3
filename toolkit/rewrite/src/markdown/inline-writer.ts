import {
  type Code,
  type Image,
  type Inline,
  isAccidentalLink,
  type Link,
  type Text,
  textOf,
  trimmedEnd,
} from '@rdoc-markup/markup'
import { unescapeCode, unescapeText } from '@rdoc-markup/markup/syntax'
import { destinationOf } from './destination.js'
import { type Draft, draftOf, joinDrafts, LABEL, OPAQUE, opaque, sliceDraft, syntax, WORDS } from './draft.js'
import { escapeDraft, LETTER, startsBlock } from './escape.js'
import { splitAtWordLinks } from './misreadings.js'

export interface InlineStyle {
  /** The path of the page that is written. A comment has none. */
  page?: string | undefined
  /** In a C comment, a star must not meet a slash. */
  isInC: boolean
  /** Whether to use HTML tags for styles and angle brackets for URLs in the block that starts on this line. */
  isExplicit(line: number): boolean
}

/** Strikethrough has no mark, because RDoc 6 knows no `~~`. */
const STYLES = {
  strong: { mark: '**', tag: 'b' },
  emphasis: { mark: '_', tag: 'em' },
  strike: { mark: '', tag: 'del' },
}

type Styled = Extract<Inline, { type: keyof typeof STYLES }>

const isStyled = (node: Inline): node is Styled => node.type in STYLES
/** Ruby's RDoc looks for emphasis even inside a URL. */
const MARKS_IN_URL = /\*|(?<![A-Za-z\d_])_|_(?![A-Za-z\d_])/

function codeSpan(code: string): string {
  if (code === '') return '<code></code>'
  const runs = new Set(code.match(/`+/g))
  let ticks = '`'
  while (runs.has(ticks)) ticks += '`'
  const needsPadding = /^`|`$/.test(code) || (/^\s/.test(code) && /\s$/.test(code) && code.trim() !== '')
  return needsPadding ? `${ticks} ${code} ${ticks}` : ticks + code + ticks
}

/** Writes the content of paragraphs and headings, with a line break wherever `source` has one. */
export class InlineWriter {
  readonly #source: string
  readonly #style: InlineStyle
  readonly #openStyles = new Set<string>()
  /** The line of the source that the output has reached. */
  #line = 0
  #role = WORDS
  #isExplicit = false

  constructor(source: string, style: InlineStyle) {
    this.#source = source
    this.#style = style
  }

  lines(nodes: Inline[], firstLine: number, place: 'paragraph' | 'heading'): string[] {
    this.#line = firstLine
    this.#isExplicit = this.#style.isExplicit(firstLine)
    const draft = this.#writeAll(nodes)
    // Not `trim`, which would also drop no-break and ideographic spaces.
    const start = draft.text.search(/[^ \n]|$/)
    return escapeDraft(sliceDraft(draft, start), place)
      .split('\n')
      .map((line) => line.slice(0, trimmedEnd(line, 0, line.length)))
  }

  #writeAll(nodes: Inline[]): Draft {
    const drafts: Draft[] = []
    for (const [index, node] of nodes.entries()) {
      // A line that ends in a space, or in Japanese, is joined to the next without a node for the break.
      if ((node.position?.start.line ?? 0) > this.#line) drafts.push(this.#counted(draftOf('\n', this.#role)))
      drafts.push(isStyled(node) ? this.#styled(node, drafts.at(-1), nodes[index + 1]) : this.#write(node))
    }
    return joinDrafts(drafts)
  }

  #write(node: Inline): Draft {
    switch (node.type) {
      case 'text':
        return this.#counted(this.#text(node))
      case 'code':
        return this.#code(node)
      case 'lineBreak':
        return syntax('<br>')
      case 'link':
        // RDoc reads `opts[:x]` as the same link in Markdown, and all others show what its author meant.
        if (isAccidentalLink(node)) return draftOf(`${textOf(node)}[${node.target}]`, WORDS)
        return node.bare ? this.#bareLink(node) : this.#link(node)
      case 'image':
        return this.#image(node)
      default:
        return draftOf(textOf(node), this.#role)
    }
  }

  #counted(draft: Draft): Draft {
    this.#line += draft.text.split('\n').length - 1
    return draft
  }

  /** Without the indents of its lines. */
  #typed({ position }: Inline): string | undefined {
    return position && this.#source.slice(position.start.offset, position.end.offset).replace(/\n +/g, '\n')
  }

  #text(node: Text): Draft {
    const typed = this.#typed(node)
    const words = typed?.includes('\n') ? unescapeText(typed) : node.value
    if (node.suppressed) {
      const name = this.#role === LABEL ? draftOf(node.value, LABEL) : this.#words(node.value)
      return name.roles.startsWith(OPAQUE) ? name : joinDrafts([syntax('\\'), name])
    }
    if (this.#role === LABEL) return draftOf(words, LABEL)
    // Without its backslash, `\{Cart}` would be YARD's link.
    const escaped =
      this.#isExplicit && typed?.includes('\\{') ? typed.split(/(?<!\\)\\(?=\{)/).map(unescapeText) : [words]
    return joinDrafts(escaped.flatMap((part) => [syntax('\\'), this.#words(part)]).slice(1))
  }

  #words(words: string): Draft {
    const pieces = splitAtWordLinks(words)
    return joinDrafts(pieces.map((piece, index) => (index % 2 ? opaque(codeSpan(piece)) : draftOf(piece, WORDS))))
  }

  #code(node: Code): Draft {
    const broken = /^<\w+>([^\n]*\n[\s\S]*)<\/\w+>$/.exec(this.#typed(node) ?? '')?.[1]
    if (broken === undefined) return opaque(codeSpan(node.value))
    const lines = unescapeCode(broken).split('\n')
    this.#line += lines.length - 1
    // Nothing can be escaped in code, so a line that would start a block joins the one before it.
    const canBreak = lines.every((line, index) => line !== '' && (index === 0 || !startsBlock(line)))
    return opaque(codeSpan(canBreak ? lines.join('\n') : node.value))
  }

  #styled(node: Styled, before: Draft | undefined, after: Inline | undefined): Draft {
    const typed = this.#typed(node) ?? ''
    // In YARD's `{Proxy#_target_}`, the underscores belong to the name.
    if (!this.#isExplicit && /^_\S+$/.test(typed) && /\{[\w:]*[#.:]$/.test(before?.text.slice(-200) ?? ''))
      return draftOf(typed, this.#role)
    if (this.#openStyles.has(node.type)) return this.#writeAll(node.children)
    this.#openStyles.add(node.type)
    const content = this.#writeAll(node.children)
    this.#openStyles.delete(node.type)
    // A mark cannot touch white space on its inner side, so that moves outside.
    const end = content.text.trimEnd().length
    if (end === 0) return content
    const start = content.text.length - content.text.trimStart().length
    const { mark } = STYLES[node.type]
    const tag = node.type === 'emphasis' && typed.startsWith('<i>') ? 'i' : STYLES[node.type].tag
    const previous = start > 0 ? ' ' : (before?.text.at(-1) ?? ' ')
    const next = end < content.text.length || after?.type !== 'text' ? ' ' : (after.value[0] ?? ' ')
    const touchesMark = [previous, next].some(
      (side) => mark.startsWith(side) || (side === '/' && mark === '**' && this.#style.isInC),
    )
    const canMark = mark !== '' && !this.#isExplicit && !touchesMark && !LETTER.test(previous + next)
    return joinDrafts([
      sliceDraft(content, 0, start),
      syntax(canMark ? mark : `<${tag}>`),
      sliceDraft(content, start, end),
      syntax(canMark ? mark : `</${tag}>`),
      sliceDraft(content, end),
    ])
  }

  #bareLink(node: Link): Draft {
    const { url, target = url } = node
    if (!/^(?:https?|ftp|irc|mailto):/.test(target)) return draftOf(target, this.#role)
    return opaque(
      this.#isExplicit || this.#typed(node)?.startsWith('<') || MARKS_IN_URL.test(target) ? `<${target}>` : target,
    )
  }

  #link(node: Link): Draft {
    this.#role = LABEL
    const label = this.#writeAll(node.children)
    this.#role = WORDS
    return joinDrafts([syntax('['), label, opaque(`](${destinationOf(node, this.#style.page)})`)])
  }

  #image(node: Image): Draft {
    this.#line = node.position?.end.line ?? this.#line
    const alt = draftOf(textOf(node), LABEL)
    return joinDrafts([syntax('!['), alt, opaque(`](${destinationOf(node, this.#style.page)})`)])
  }
}
