import type { RubyTree } from '@rdoc-markup/prism/parse'
import type { CallNode } from '@ruby/prism/src/nodes.js'
import { type CommentFacts, factsBeside, firstCommentOf, joinFacts, NO_FACTS, readComment } from '../comment-facts.js'
import type { FileText } from '../file-text.js'
import type { Extent, SourceComment } from '../types.js'

/** A comment that waits for the walk over the code to reach the line that it belongs to. */
export interface WaitingComment {
  comment: SourceComment
  /** The next line that is not blank. */
  target: number
  /** The first call on that line. */
  call?: CallNode
}

/** A file's comments: those with lines of their own as a queue, and those beside code by their line. */
export class RubyComments {
  readonly first: SourceComment | undefined
  readonly #file: FileText
  readonly #queue: WaitingComment[]
  readonly #beside = new Map<number, { extent: Extent; facts?: CommentFacts; remark?: SourceComment }>()
  #next = 0

  constructor(file: FileText, tree: RubyTree) {
    this.#file = file
    const comments: SourceComment[] = []
    let lastLine = 0
    for (const extent of extentsOf(file, tree)) {
      if (!file.startsLine(extent.start)) {
        this.#beside.set(extent.line, { extent })
        continue
      }
      const { start, end, line } = extent
      const style = file.text[start] === '#' ? 'hash' : 'begin'
      const previous = comments.at(-1)
      if (style === 'hash' && previous?.style === 'hash' && line === lastLine + 1) previous.end = end
      else comments.push({ start, end, line, style, role: 'loose' })
      lastLine = line
    }
    this.#queue = comments.map((comment) => ({ comment, target: file.nextLineWithText(comment.end) }))
    this.first = firstCommentOf(file.text, comments)
  }

  peek(): WaitingComment | undefined {
    return this.#queue[this.#next]
  }

  /** Takes the next comment, if it belongs to this line or an earlier one. */
  takeThrough(line: number): WaitingComment | undefined {
    const waiting = this.peek()
    if (!waiting || waiting.target > line) return undefined
    this.#next++
    return waiting
  }

  /** The comment at the end of a line, if it has text. */
  remarkOn(line: number): SourceComment | undefined {
    const beside = this.#beside.get(line)
    if (beside && !beside.remark) {
      beside.remark = { ...beside.extent, style: 'hash', role: 'loose' }
      readComment(this.#file.text, beside.remark)
    }
    return beside?.remark?.isEmpty ? undefined : beside?.remark
  }

  /** What the comments at the ends of these lines say. The lines are in order. */
  beside(lines: readonly number[]): CommentFacts {
    let facts = NO_FACTS
    lines.forEach((line, index) => {
      const comment = line === lines[index - 1] ? undefined : this.#beside.get(line)
      if (!comment) return
      // Many definitions can share a line.
      comment.facts ??= factsBeside(this.#file.text, comment.extent)
      facts = joinFacts(facts, comment.facts)
    })
    return facts
  }
}

function extentsOf(file: FileText, { comments, indexOf }: RubyTree): Extent[] {
  const extents = comments.map(({ location: { startOffset, length } }) => {
    let end = indexOf(startOffset + length)
    while (file.text[end - 1] === '\n' || file.text[end - 1] === '\r') end--
    return file.extent(indexOf(startOffset), end)
  })
  // A comment inside a heredoc is met before the one on the line that opens it.
  return extents.sort((a, b) => a.start - b.start)
}
