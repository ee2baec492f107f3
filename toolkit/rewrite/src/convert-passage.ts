import { wrongFormat } from '@rdoc-markup/check'
import { parse } from '@rdoc-markup/formats'
import {
  type Document,
  type FileReader,
  MarkupError,
  type ParseOptions,
  type Position,
  PreProcess,
  type Warning,
} from '@rdoc-markup/markup'
import type { Context } from './context.js'
import { BlockWriter, withoutLoneHeadings } from './markdown/block-writer.js'
import { findDoubts } from './markdown/doubts.js'
import { findChanges } from './markdown/meaning.js'
import { Passage } from './passage.js'

/** Each try writes the blocks that the one before got wrong in a form that is plainer to a parser than to a person. */
const MOST_TRIES = 4

/** What would end a comment early, or draw a compiler's warning. */
const COMMENT_BREAKERS = { ruby: [/^=end/gm], c: [/\*\//g, /\/\*/g] }

export interface Conversion {
  /** Absent if no Markdown says the same. */
  text?: string
  /** Why not, or else what looks like a mistake. Positions count in the passage. */
  warnings: Warning[]
}

export function readingOf(context: Context, comment?: 'ruby' | 'c'): ParseOptions {
  const { lenient, limits, tabWidth, path, tags = true, tagRules } = context
  const reading = { lenient, limits, tabWidth, path, comment, directives: true }
  return comment
    ? { ...reading, tags, tagRules }
    : { ...reading, tags: tags && tagRules !== undefined, tagRules: { linksOnly: true } }
}

const pageOf = ({ comment, path }: ParseOptions): string | undefined => (comment ? undefined : path)

const including = (readFile: FileReader | undefined): PreProcess => new PreProcess({ readFile })

export function refusal(reason: string, position?: Position): Conversion {
  return { warnings: [{ code: 'not-migrated', message: `This text stays RDoc, because ${reason}`, position }] }
}

/** The warning for a file that is only taken for RDoc, as its warnings show. Converting it would escape all its marks. */
export function asMarkdownAlready(
  file: Parameters<typeof wrongFormat>[0],
  warnings: readonly Warning[],
): Warning | undefined {
  const cause = wrongFormat(file, warnings)
  return (
    cause && {
      ...cause,
      code: 'not-migrated',
      message: 'This file is left as it is, because it looks like Markdown already',
    }
  )
}

function breaksComment(before: string, after: string, { comment }: ParseOptions): boolean {
  const breakers = comment ? COMMENT_BREAKERS[comment] : []
  return breakers.some((breaker) => before.match(breaker)?.length !== after.match(breaker)?.length)
}

/** The lines that are no prose, which must be the same ones afterwards. Only the format changes. */
const asidesOf = ({ directives, signatures }: Document): string =>
  JSON.stringify([directives?.filter(({ name }) => name !== 'markup') ?? [], signatures])

type IsExplicit = (line: number) => boolean

/** Gives a function that writes the passage as Markdown. The lines that it asks about count among all lines. */
function writerFor(passage: Passage, reading: ParseOptions, context: Context): (isExplicit: IsExplicit) => string {
  const { comment, lenient, limits } = reading
  const trees = passage.stretches.map((stretch) => ({ stretch, ...parse(stretch.prose, { lenient, limits }) }))
  const { codeLanguage } = context
  const isForYard = comment !== undefined && (passage.hasTags || context.isForYard === true)
  const style = { page: pageOf(reading), codeLanguage, isInC: comment === 'c', isForYard }
  const hasMarker = passage.classified.directives.some(({ name }) => name === 'markup')
  return (isExplicit) => {
    const replacements = trees.map(({ stretch, children }) => {
      const isExplicitHere = (line: number): boolean => isExplicit((stretch.indexes[line - 1] ?? 0) + 1)
      const rows = new BlockWriter(stretch.prose, { ...style, isExplicit: isExplicitHere }).rows(children)
      const [firstLine = 1, lastLine = 0] = [children[0]?.position?.start.line, children.at(-1)?.position?.end.line]
      return {
        stretch,
        firstLine,
        lastLine,
        rows: comment === 'ruby' && !passage.hasTags ? withoutLoneHeadings(rows) : rows,
      }
    })
    const text = passage.withRows(replacements)
    return hasMarker ? new Passage(text, reading).withoutMarker() : text
  }
}

function convert(passage: Passage, reading: ParseOptions, context: Context): Conversion {
  const { includes } = context
  const [included] = passage.includes
  if (!includes && included !== undefined) return refusal(`it includes ${included}`)
  const warnings: Warning[] = []
  const onWarning = (warning: Warning): number => warnings.push(warning)
  const before = parse(passage.text, { ...reading, directives: including(includes?.before), onWarning })
  const doubts = findDoubts(before, passage, !reading.comment)
  // One comment can stay behind at little cost. A whole page should not, for the sake of one old reader.
  const ambiguity = reading.comment && !context.setsMarkup && doubts.find(({ code }) => code === 'read-otherwise')
  if (ambiguity) return refusal(ambiguity.message, ambiguity.position)
  const write = writerFor(passage, reading, context)
  const explicitLines = new Set<number>()
  let changed: Position | undefined
  for (let tries = 1; tries <= MOST_TRIES; tries++) {
    const text = write((line) => tries === MOST_TRIES || explicitLines.has(line))
    const after = parse(text, { ...reading, format: 'markdown', directives: including(includes?.after) })
    const changes = findChanges(before, after, pageOf(reading))
    const isSame = changes.length === 0 && asidesOf(before) === asidesOf(after)
    if (isSame && !breaksComment(passage.text, text, reading)) return { text, warnings: warnings.concat(doubts) }
    for (const { position } of changes) explicitLines.add(position?.start.line ?? 0)
    changed = changes[0]?.position
  }
  const directive = passage.classified.lines[(changed?.start.line ?? 0) - 1]?.directive
  if (directive?.name !== 'include') return refusal('this part of it would not read the same in Markdown', changed)
  return refusal(`it includes ${directive.value}, which is not migrated with it`, changed)
}

/** Writes a comment or a page as Markdown, and checks the result by reading it back. */
export function convertPassage(passage: Passage, reading: ParseOptions, context: Context): Conversion {
  try {
    return convert(passage, reading, context)
  } catch (error) {
    if (error instanceof MarkupError) return refusal(`it is past a limit: ${error.message}`)
    throw error
  }
}
