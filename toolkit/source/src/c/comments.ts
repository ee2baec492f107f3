import { directiveOf, modifiersOf, readComment } from '../comment-facts.js'
import type { FileText } from '../file-text.js'
import type { SourceComment } from '../types.js'
import type { Token } from './tokens.js'
import type { CComment, CFile } from './types.js'

const ADDRESS = /^document-(method|class|module|const|attr)$/

/** A comment that tells RDoc what a variable from elsewhere holds is no documentation. */
const BINDING = /= *rb_define_(?:class|module)/

/** The comments of a C file that start a line. Only those in the `/*` style can document something. */
export class CComments {
  readonly all: SourceComment[] = []
  readonly addressed: CFile['addressed'] = new Map()
  readonly #byToken = new Map<Token | undefined, CComment>()

  constructor(file: FileText, tokens: readonly Token[]) {
    let lastLine = 0
    for (const token of tokens) {
      if (token.kind !== 'comment' || !file.startsLine(token.start)) continue
      const style = token.text.startsWith('//') ? 'slashes' : 'c'
      const comment: SourceComment = { ...file.extent(token.start, token.end), style, role: 'loose' }
      const previous = this.all.at(-1)
      if (style === 'slashes' && previous?.style === style && comment.line === lastLine + 1) previous.end = token.end
      else this.all.push(comment)
      lastLine = comment.line
      const read = style === 'c' && this.#read(file, comment)
      if (read && !BINDING.test(token.text)) this.#byToken.set(token, read)
    }
  }

  at(token: Token | undefined): CComment | undefined {
    return this.#byToken.get(token)
  }

  #read(file: FileText, comment: SourceComment): CComment {
    const facts = readComment(file.text, comment)
    const read: CComment = { comment, modifiers: modifiersOf(facts.directives), isAddressed: false }
    if (directiveOf(facts, 'document-const')) read.value = takeValue(file.text, comment)
    for (const { name, value } of facts.directives) {
      const kind = ADDRESS.exec(name)?.[1]?.replace('module', 'class')
      if (!kind || !value) continue
      read.isAddressed = true
      const [target = '', superclass] = kind === 'class' ? value.split('<').map((part) => part.trim()) : [value]
      // A singleton method is written with `.` or with `::`.
      const key = `${kind} ${target.replace('.', '::')}`
      if (!this.addressed.has(key)) this.addressed.set(key, { ...read, superclass })
    }
    return read
  }
}

/** Takes `value: ` off the start of a constant's comment, and gives that value. */
export function takeValue(text: string, comment: SourceComment): string | undefined {
  const own = text.slice(comment.start, comment.end)
  const lead = (/^\/\*[\s*]*(?:Document-const:.*[\s*]*)?/.exec(own) as RegExpExecArray)[0].length
  const [whole, value] = /^([^\n:][^\n]*?)(?<!\\): +(?=\S)/.exec(own.slice(lead)) ?? []
  if (!whole || !value || value.startsWith('Document-')) return undefined
  comment.omitted = [[comment.start + lead, comment.start + lead + whole.length]]
  return value.replace(/\\([:\\])/g, '$1')
}
