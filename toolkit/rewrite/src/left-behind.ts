// Finds the RDoc that migration does not convert, in a Ruby file that is to say Markdown.
import { OriginalText, type Warning } from '@rdoc-markup/markup'
import { isBeforeDeclaration, type SourceFile } from '@rdoc-markup/source'
import { refusal } from './convert-passage.js'

const RDOC_IN_COMMENT = /(?<!\S)# (?:.{0,200}[ (])?(?:\+\S{1,80}\+|<(?:tt|b|em)>|\{[^{}\n]{1,200}\}\[)/

/** The runs of lines that start with `#`. Some are in a heredoc, such as that of a `class_eval`. */
function* hashLines(text: string): Generator<[start: number, end: number]> {
  let run: [number, number] | undefined
  for (const { 0: line, index } of text.matchAll(/^[ \t]*#.*(?:\r?\n|$)/gm)) {
    if (run && run[1] !== index) yield run
    run = [run?.[1] === index ? run[0] : index, index + line.length]
  }
  if (run) yield run
}

export function leftBehindIn(text: string, { language, definitions, comments }: SourceFile): Warning[] {
  if (language !== 'ruby') return []
  const original = new OriginalText(text)
  const found = (start: number, end: number, reason: string): Warning[] => {
    const at = text.slice(start, end).search(RDOC_IN_COMMENT)
    if (at < 0) return []
    return refusal(reason, original.span(start + at, start + at), 'Convert it by hand').warnings
  }
  const firstOnLine = new Map(definitions.toReversed().map((definition) => [definition.line, definition]))
  const beside = [...firstOnLine.values()].flatMap((definition) => {
    const isBare = 'comment' in definition && !definition.comment
    return isBare ? found(definition.start, text.indexOf('\n', definition.start), 'it stands beside code') : []
  })
  const parsed = comments.flatMap(({ tags, start, end }) => {
    const inner = tags?.includes('!parse') ? text.slice(start, end).search(/(?<=# {2,40})# /) : -1
    return inner < 0 ? [] : found(start + inner - 1, end, 'it stands in the code of a @!parse')
  })
  let next = 0
  const inside = [...hashLines(text)].flatMap(([start, end]) => {
    while ((comments[next]?.end ?? end) < start) next++
    const isKnown = (comments[next]?.start ?? end) < end
    return isKnown || !isBeforeDeclaration(text, end) ? [] : found(start, end, 'it stands inside a method or a value')
  })
  return [...beside, ...parsed, ...inside]
}
