import { MARKDOWN_CODES, wrongFormat } from '@rdoc-markup/check'
import { parse } from '@rdoc-markup/formats'
import {
  type Document,
  type Line,
  MarkupError,
  type ParseOptions,
  type Position,
  textOf,
  type Warning,
  type WarningCode,
  walk,
} from '@rdoc-markup/markup'
import { directivesOf } from '@rdoc-markup/project'
import { type Doubt, doubtsIn } from '@rdoc-markup/source'
import type { Context } from './context.js'
import { BlockWriter, withoutLoneHeadings } from './markdown/block-writer.js'
import { findChanges, hasSameAsides } from './markdown/meaning.js'
import { findMisreadings, withRoomBeforeHeading } from './markdown/misreadings.js'
import type { Passage } from './passage.js'

/** Each try writes the blocks that the one before got wrong in a form that is plainer to a parser than to a person. */
const MOST_TRIES = 4
/** Each that is reported has cost a search of the whole text. */
const MOST_DOUBTS = 20

/** What would end a comment early, or draw a compiler's warning. */
const COMMENT_BREAKERS = { ruby: [/^=end/gm], c: [/\*\//g, /\/\*/g] }

/** Mistakes that only RDoc text can be checked for, and so that `--fix` can mend only there. */
const MISTAKES = new Set<WarningCode>([
  ...MARKDOWN_CODES,
  'accidental-link',
  'flag-becomes-dash',
  'non-ascii-word-pair',
  'phrase-in-word-pair',
  'unclosed-tag',
])

/** The `fix` of a comment that stays RDoc because it has a mistake. */
export const MEND_FIRST = 'Mend it, and migrate again'

const HAS_MARKDOWN = ['it has Markdown here, which RDoc shows as prose', '--lenient keeps it as Markdown'] as const

/** A comment without a marker is read as Markdown, as it was meant. A page stays only to keep a fence's example whole. */
function keepsRdoc(code: WarningCode, isComment: boolean, mayStay: boolean): boolean {
  if (mayStay) return MISTAKES.has(code)
  return isComment ? MARKDOWN_CODES.has(code) : code === 'markdown-fence'
}

export interface Conversion {
  /** Absent if no Markdown says the same. */
  text?: string | undefined
  /** Why not, or else what looks like a mistake. Positions count in the passage. */
  warnings: Warning[]
}

const pageOf = ({ comment, path }: ParseOptions): string | undefined => (comment ? undefined : path)

export function refusal(reason: string, position?: Position, fix?: string): Conversion {
  const message = `This text stays RDoc, because ${reason}`
  return { warnings: [{ code: 'not-migrated', message, position, ...(fix && { fix }) }] }
}

/** The warning for a file that is only taken for RDoc, as its warnings show. Converting it would escape all its marks. */
export function asMarkdownAlready(...evidence: Parameters<typeof wrongFormat>): Warning | undefined {
  const cause = wrongFormat(...evidence)
  const message = 'This file is left as it is, because it looks like Markdown already'
  return cause && { ...cause, code: 'not-migrated', message }
}

function breaksComment(before: string, after: string, { comment }: ParseOptions): boolean {
  const breakers = comment ? COMMENT_BREAKERS[comment] : []
  return breakers.some((breaker) => before.match(breaker)?.length !== after.match(breaker)?.length)
}

type IsExplicit = (line: number) => boolean

/** Gives a function that writes the passage as Markdown. The lines that it asks about count among all lines. */
function writerFor(passage: Passage, context: Context): (isExplicit: IsExplicit) => string {
  const { comment, lenient, limits, tagRules } = passage.reading
  const trees = passage.stretches.map((stretch) => ({
    stretch,
    ...parse(stretch.prose, { lenient, limits, tagRules }),
  }))
  const codeLanguage = (code: string) => context.codeLanguage ?? context.workspace.host.prism().languageOf(code)
  const isForYard = comment !== undefined && (passage.hasTags || context.isForYard === true)
  const style = { page: pageOf(passage.reading), codeLanguage, isInC: comment === 'c', isForYard }
  const mayStripTwice = comment === 'ruby' && !passage.hasTags
  const hasMarker = passage.classified.directives.some(({ name }) => name === 'markup')
  return (isExplicit) => {
    const replacements = trees.map(({ stretch, children }) => {
      const isExplicitHere = (line: number): boolean => isExplicit((stretch.indexes[line - 1] ?? 0) + 1)
      const rows = new BlockWriter(stretch.prose, { ...style, isExplicit: isExplicitHere }).rows(children)
      const [firstLine = 1, lastLine = 0] = [children[0]?.position?.start.line, children.at(-1)?.position?.end.line]
      return { stretch, firstLine, lastLine, rows: mayStripTwice ? withoutLoneHeadings(rows) : rows }
    })
    const text = passage.withRows(replacements)
    const unmarked = hasMarker ? passage.withText(text).withoutMarker() : text
    return comment === 'ruby' ? withRoomBeforeHeading(unmarked) : unmarked
  }
}

/** What a conversion loses although it is carried out. */
function lossesIn(document: Document, { classified, isComment }: Passage): Warning[] {
  const losses: Warning[] = []
  walk(document, (node) => {
    const message = 'Markdown has no lettered lists, so this one is numbered'
    // Older READMEs have their badges so, and GitHub still shows those as images.
    if (node.type === 'link' && textOf(node).startsWith('<img '))
      losses.push({
        code: 'read-otherwise',
        message: 'This <img> is text to RDoc 8, and stays text',
        fix: '--lenient makes it an image',
        position: node.position,
      })
    if (node.type === 'list' && node.kind.endsWith('Alpha'))
      losses.push({ code: 'letters-become-numbers', message, position: node.position })
  })
  const directive = !isComment && classified.lines.find(({ kind }) => kind === 'directive')
  if (!directive) return losses
  const position = classified.source.span(directive.start, directive.end)
  const message = "Ruby's RDoc shows the directives of a Markdown page as text"
  return [...losses, { code: 'read-otherwise', message, position }]
}

const doubtsOf = (document: Document, { classified, isComment }: Passage): Doubt[] =>
  doubtsIn(document, new Map(classified.lines.map((line, index) => [index + 1, line])), isComment)

/** The lines that are not known to be prose must stand in the Markdown as they were typed. */
function refusalOfDoubts(document: Document, passage: Passage, markdown: string): Conversion | undefined {
  const { lines, source } = passage.classified
  const warnings: Warning[] = []
  let found = 0
  for (const doubt of doubtsOf(document, passage)) {
    const at = markdown.indexOf(passage.typed(doubt.first, doubt.last), found)
    const { start, end } = lines[doubt.first - 1] as Line
    if (at >= 0) found = at
    else if (warnings.push(...refusal(doubt.reason, source.span(start, end), doubt.advice).warnings) >= MOST_DOUBTS)
      break
  }
  return warnings.length > 0 ? { warnings } : undefined
}

function convert(passage: Passage, context: Context, mayStay: boolean): Conversion {
  const { includes, workspace } = context
  const { reading } = passage
  const [included] = passage.includes
  if (!includes && included !== undefined) return refusal(`it includes ${included}`)
  const warnings: Warning[] = []
  const onWarning = (warning: Warning): number => warnings.push(warning)
  const before = parse(passage.text, { ...reading, directives: directivesOf(workspace, includes?.before), onWarning })
  const mistake = warnings.find(({ code }) => keepsRdoc(code, passage.isComment, mayStay))
  if (mistake) {
    // `--fix` would not mend a mistake in a line that is no prose.
    const line = mistake.position?.start.line ?? 0
    const doubt = doubtsOf(before, passage).find(({ first, last }) => first <= line && line <= last)
    if (doubt) return refusal(doubt.reason, mistake.position, doubt.advice)
    const [reason, fix] = mayStay ? ['it looks mistaken', MEND_FIRST] : HAS_MARKDOWN
    return { warnings: [...warnings, ...refusal(reason, mistake.position, fix).warnings] }
  }
  const misreadings = findMisreadings(before, !reading.comment)
  if (mayStay && misreadings[0]) return refusal(misreadings[0].message, misreadings[0].position)
  const risks = [...misreadings, ...lossesIn(before, passage)]
  const write = writerFor(passage, context)
  const explicitLines = new Set<number>()
  let changed: Position | undefined
  for (let tries = 1; tries <= MOST_TRIES; tries++) {
    const text = write((line) => tries === MOST_TRIES || explicitLines.has(line))
    const after = parse(text, { ...reading, format: 'markdown', directives: directivesOf(workspace, includes?.after) })
    const changes = findChanges(before, after, pageOf(reading))
    const isSame = changes.length === 0 && hasSameAsides(before, after)
    if (isSame && !breaksComment(passage.text, text, reading))
      return refusalOfDoubts(before, passage, text) ?? { text, warnings: warnings.concat(risks) }
    for (const { position } of changes) explicitLines.add(position?.start.line ?? 0)
    changed = changes[0]?.position
  }
  const directive = passage.classified.lines[(changed?.start.line ?? 0) - 1]?.directive
  if (directive?.name !== 'include') return refusal('this part of it would not read the same in Markdown', changed)
  return refusal(`it includes ${directive.value}, which is not migrated with it`, changed)
}

/**
 * Writes a comment or a page as Markdown, and checks the result by reading it back. A comment that `mayStay` RDoc does
 * so at any doubt. Any other text is converted with a warning: a whole page should not stay for the sake of one word.
 */
export function convertPassage(passage: Passage, context: Context, mayStay = false): Conversion {
  try {
    return convert(passage, context, mayStay)
  } catch (error) {
    if (error instanceof MarkupError) return refusal(`it is past a limit: ${error.message}`)
    throw error
  }
}
