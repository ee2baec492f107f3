import { factsBeside, firstCommentOf, type Modifiers, modifiersOf, readComment, roleOf } from '../comment-facts.js'
import { type FileText, tooDeep } from '../file-text.js'
import type { SourceFile } from '../source-file.js'
import type { Definition, Extent, ModuleDefinition, SourceProblem, Visibility } from '../types.js'
import { omitHeaders } from './annotate-header.js'
import { Cursor } from './cursor.js'
import { takeDeclarations } from './declarations.js'
import { type Token, type Tokenized, tokenize } from './tokens.js'

/** Looking a name up costs a step for each open module. */
const DEEPEST = 100

/** RDoc reads the comments in RBS so, whatever the project's format is. */
const FORMAT = 'markdown'

/** What the comments above and beside a declaration say. The one beside goes to the first declaration on its line. */
function takeModifiers(text: string, { above, line }: Token, beside: Tokenized['beside']): Modifiers {
  const remark = beside.get(line)
  beside.delete(line)
  const facts = [above && readComment(text, above, FORMAT), remark && factsBeside(text, remark)]
  return modifiersOf(facts.flatMap((each) => each?.directives ?? []))
}

const unpaired = ({ start, end, line }: Extent, message: string): SourceProblem => ({
  code: 'syntax-error',
  message,
  start,
  end,
  line,
})

function takeVisibility(cursor: Cursor): Visibility | undefined {
  return (['public', 'private'] as const).find((word) => cursor.take(word))
}

/** Here alone a line break counts: `private` is for one member only if that follows on the same line. */
const isMemberOn = (line: number, token: Token | undefined): boolean =>
  token?.line === line && /^(?:def$|attr_)/.test(token.text)

function definitionsOf(file: FileText, { tokens, beside }: Tokenized): Pick<SourceFile, 'definitions' | 'problems'> {
  const { text } = file
  const cursor = new Cursor(tokens)
  const definitions: Definition[] = []
  const open: { scope: ModuleDefinition; section: Visibility }[] = []
  let problem: SourceProblem | undefined
  for (let first = cursor.peek(); first; first = cursor.peek()) {
    const { start, line, above: comment } = first
    if (open.length > DEEPEST) return { definitions, problems: [tooDeep(file, start)] }
    if (cursor.take('end')) {
      if (!open.pop()) problem ??= unpaired(first, 'This `end` closes nothing')
      continue
    }
    const frame = open.at(-1)
    const modifier = takeVisibility(cursor)
    if (modifier && !isMemberOn(line, cursor.peek())) {
      if (frame) frame.section = modifier
      continue
    }
    const declarations = takeDeclarations({ cursor, text, modifier, section: frame?.section ?? 'public' })
    if (declarations.length === 0) continue
    const { end } = cursor.peek(-1) ?? first
    const place = { ...takeModifiers(text, first, beside), scope: frame?.scope, start, end, line, comment }
    if (comment) comment.role = roleOf(place.hidden)
    for (const declaration of declarations) {
      const definition: Definition = { ...place, ...declaration }
      definitions.push(definition)
      if (definition.kind === 'class' || definition.kind === 'module')
        open.push({ scope: definition, section: 'public' })
    }
  }
  if (open[0]) problem ??= unpaired(open[0].scope, 'This declaration has no `end`')
  return { definitions, problems: problem ? [problem] : [] }
}

export function readRbs(file: FileText): SourceFile {
  const tokenized = tokenize(file)
  const { comments } = tokenized
  for (const comment of comments) omitHeaders(file.text, comment)
  const firstComment = firstCommentOf(file.text, comments)
  return {
    language: 'rbs',
    comments,
    firstComment,
    markup: firstComment?.markup ?? FORMAT,
    ...definitionsOf(file, tokenized),
  }
}
