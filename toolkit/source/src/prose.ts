// Which lines of an RDoc text are known to be documentation. No other line is ever rewritten, because it may be code
// that is commented out, or a line that some tool reads.
import { childrenOf, type Document, isShown, type Line, type Node, walk } from '@rdoc-markup/markup'

/** Lines that must stay as they are, by their numbers. */
export interface Doubt {
  first: number
  last: number
  /** Ends a sentence after "because". */
  reason: string
  advice: string
}

/** Each is enough to show that some lines are written for readers. */
const SIGNS_OF_PROSE = Object.values({
  'they open with a capitalised word': /^[("']?[A-Z][A-Za-z'-]*(?:[,;:.!?)"']* +[^\s=]|$)/,
  'they end as a sentence does': /[^\s.][.:!?][)"']*$/,
  'they have three words in a row': /(?<![^\s(])(?:(?:[A-Za-z][a-z']{1,30}|a)[,;]? +){2}[A-Za-z][a-z]+\b(?!:)/,
  'they have a letter that code does not': /[^\0-\x7f]/,
  'they have markup': /<(?:tt|code|b|em|i)>|\}\[|(?<![^\s(])(?:([+`*])[^\s+`*][^+`*]{0,120}(?<=\S)\1(?!\w)|\\[A-Z#])/,
  'they have a link': /\b(?:https?:\/\/|link:|rdoc-[a-z]+:)|\{[A-Z#][\w:#.]{1,200}[ }]/,
})

/** Code has words too, in its strings and as its keywords. */
const WORDS_OF_CODE = /"[^"]{0,200}"|\b(?:return|raise|unless|if|else|elsif|nil|def|end|do|self|true|false|puts)\b/g
/** The annotate gem finds its own block by this line, and writes it anew. */
const ANNOTATE_HEADING = /^== (?:Schema Info|Route Map)/
const ENDS_SENTENCE = /[.:!?][)"'*_+`]{0,3}$/
/** As in `@type` or `steep:ignore`. Such a line is not taken for a part of the sentence above it. */
const ANNOTATION = /^(?:@\w|[a-z][\w-]*:[a-z])/
/** Words alone, with the punctuation and the inline code of a sentence. */
const PLAIN_WORDS = /^(?:(?:\(?[A-Za-z][a-z'-]*|\+[^\s+]+\+)[,;.)]*(?: +|$)){3}/

const UNKNOWN = {
  reason: 'this line is not known to be prose',
  advice: 'Indent it if it is an example, or hide it if it is not meant for readers',
}
const ANNOTATED = { reason: 'the annotate gem writes this block', advice: 'Leave it as it is' }
const HANGING = {
  reason: 'RDoc shows the next line as code, and it reads like the rest of this sentence',
  advice: 'Line the two up, or put a blank line between them if it is code',
}

type Lines = ReadonlyMap<number, Line>

const firstLineOf = ({ position }: Node): number => position?.start.line ?? 0
const lastLineOf = ({ position }: Node): number => position?.end.line ?? 0

/** A paragraph's lines in groups, each of which must show by itself that it is prose. */
function sentencesOf(paragraph: Node, lines: Lines): { first: number; last: number; texts: string[] }[] {
  const groups: ReturnType<typeof sentencesOf> = []
  for (let number = firstLineOf(paragraph); number <= lastLineOf(paragraph); number++) {
    const line = lines.get(number)
    if (!line || !isShown(line)) continue
    const text = line.text.trimEnd()
    const open = groups.at(-1)
    if (!open || ANNOTATION.test(text) || ENDS_SENTENCE.test(open.texts.at(-1) ?? ''))
      groups.push({ first: number, last: number, texts: [text] })
    else {
      open.texts.push(text)
      open.last = number
    }
  }
  return groups
}

/** What is indented directly below a line that is no prose belongs to that line. */
function unknownIn({ children }: Document, lines: Lines): Doubt[] {
  return children.flatMap((block, index): Doubt | Doubt[] => {
    if (block.type === 'heading' && ANNOTATE_HEADING.test(lines.get(firstLineOf(block))?.text ?? ''))
      return { first: firstLineOf(block), last: lastLineOf(children.at(-1) ?? block), ...ANNOTATED }
    const next = children[index + 1]
    return (block.type === 'paragraph' ? sentencesOf(block, lines) : []).flatMap(({ first, last, texts }) => {
      const text = texts.join(' ').replace(WORDS_OF_CODE, '0')
      if (SIGNS_OF_PROSE.some((sign) => sign.test(text))) return []
      const hasBody = next?.type === 'verbatim' && firstLineOf(next) === last + 1
      return { first, last: hasBody ? lastLineOf(next) : last, ...UNKNOWN }
    })
  })
}

/** The second line of a sentence is code to RDoc if it is indented further than the first. */
function hangingIn(document: Document, lines: Lines): Doubt[] {
  const doubts: Doubt[] = []
  const textAt = (number: number): string => lines.get(number)?.text.trimEnd() ?? ''
  const look = (parent: Node): void =>
    childrenOf(parent).forEach((node, index, siblings) => {
      const above = siblings[index - 1]
      if (node.type !== 'verbatim' || above?.type !== 'paragraph') return
      const first = lastLineOf(above)
      if (firstLineOf(node) === first + 1 && !ENDS_SENTENCE.test(textAt(first)) && readsAsWords(textAt(first + 1)))
        doubts.push({ first, last: lastLineOf(node), ...HANGING })
    })
  look(document)
  walk(document, look)
  return doubts
}

/** A short last line, such as "of it.", has too few words, but ends its sentence. */
const readsAsWords = (text: string): boolean => PLAIN_WORDS.test(text) || /^[A-Za-z ,']+\.$/.test(text)

/**
 * The doubts about a text, in order. A page is documentation by its name, and so are headings, lists and tags by their
 * marks. Only the plain paragraphs of a comment need a sign of prose.
 */
export function doubtsIn(document: Document, lines: Lines, isComment: boolean): Doubt[] {
  const doubts = [...(isComment ? unknownIn(document, lines) : []), ...hangingIn(document, lines)]
  return doubts.sort((one, other) => one.first - other.first)
}
