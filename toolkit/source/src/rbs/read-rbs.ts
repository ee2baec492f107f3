import { factsBeside, firstCommentOf, modifiersOf, readComment, roleOf } from '../comment-facts.js'
import { type FileText, tooDeep } from '../file-text.js'
import { ATTRIBUTE_ACCESS } from '../ruby/meta.js'
import type {
  Definition,
  Documented,
  Extent,
  ModuleDefinition,
  SourceFile,
  SourceProblem,
  Visibility,
} from '../types.js'
import { overloadsOf, type Statement, splitStatements } from './statements.js'

/** Looking a name up costs a step for each open module. */
const DEEPEST = 100

/** RDoc reads the comments in RBS so, whatever the project's format is. */
const FORMAT = 'markdown'
/** What stands before the name in a declaration. */
const LEAD = /^(?:(?:public|private) +)?(?:[a-z_]+ +)?(?:self\??\.)?/

const MODULE = /^(class|module|interface) +([\w:]*\w)(.*)/
const METHOD = /^(?:(public|private) +)?def +(self\??\.)?(?:`([^`]+)`|([^\s:]+)) ?:(.*)/
const ATTRIBUTE = /^(?:(public|private) +)?(attr_\w+) +(self\.)?([^\s:(]+) ?(?:\([^)]*\) ?)?:(.*)/
const ALIAS = /^alias +(self\.)?(\S+) +(?:self\.)?(\S+)/
const MIXIN = /^(include|extend) +([\w:]+)/
const CONSTANT = /^((?:::)?[A-Z]\w*(?:::\w+)*) ?:(.*)/

type Declaration = Extract<Definition, { name: string } | { path: string }>

/** What a statement inside a class defines. `visibility` is the one that holds where it names none. */
function memberOf(code: string, place: Documented, visibility: Visibility): Declaration | undefined {
  const method = METHOD.exec(code)
  if (method) {
    const [, own, self, quoted, name = quoted ?? '', type = ''] = method
    const singleton = self !== undefined
    const member = { ...place, name, singleton, signatures: overloadsOf(type) }
    return { ...member, kind: 'method', visibility: (own as Visibility) ?? (singleton ? 'public' : visibility) }
  }
  const [, own, call = '', self, name = '', type = ''] = ATTRIBUTE.exec(code) ?? []
  const access = ATTRIBUTE_ACCESS.get(call)
  if (access) {
    const member = { ...place, name, access, singleton: self !== undefined, signatures: [type.trim()] }
    return { ...member, kind: 'attribute', visibility: (own as Visibility) ?? visibility }
  }
  const [, aliasSelf, alias, original] = ALIAS.exec(code) ?? []
  if (alias && original) return { ...place, kind: 'alias', name: alias, original, singleton: aliasSelf !== undefined }
  const [, kind, mixin] = MIXIN.exec(code) ?? []
  if (mixin) return { ...place, kind: kind as 'include' | 'extend', path: mixin }
  const [, path, constantType = ''] = CONSTANT.exec(code) ?? []
  return path ? { ...place, kind: 'constant', path, signatures: [constantType.trim()] } : undefined
}

function moduleOf(code: string, place: Documented): Declaration | undefined {
  const [, keyword, path, rest = ''] = MODULE.exec(code) ?? []
  if (!path) return undefined
  const [, value] = /^ *= *([\w:]+)/.exec(rest) ?? []
  if (value) return { ...place, kind: 'constant', path, value, isPath: true }
  // A `<` among the type parameters is a bound, and no superclass.
  const superclass = /^ *(?:\[.*?\] *)?< *([\w:]+)/.exec(rest)?.[1]
  return { ...place, kind: keyword === 'class' ? 'class' : 'module', path, superclass }
}

function placeOf({ text }: FileText, { start, end, line, comment, beside }: Statement): Documented {
  const directives = [comment && readComment(text, comment, FORMAT), beside && factsBeside(text, beside)].flatMap(
    (facts) => facts?.directives ?? [],
  )
  return { ...modifiersOf(directives), start, end, line, comment }
}

const unpaired = ({ start, end, line }: Extent, message: string): SourceProblem => ({
  code: 'syntax-error',
  message,
  start,
  end,
  line,
})

function declarationsOf(file: FileText, statements: Statement[]): Pick<SourceFile, 'definitions' | 'problems'> {
  const definitions: Definition[] = []
  const open: { scope: ModuleDefinition; visibility: Visibility }[] = []
  let problem: SourceProblem | undefined
  for (const statement of statements) {
    const { code, comment } = statement
    if (open.length > DEEPEST) return { definitions, problems: [tooDeep(file, statement.start)] }
    const frame = open.at(-1)
    if (code === 'end' && !open.pop()) problem ??= unpaired(statement, 'This `end` closes nothing')
    if (frame && (code === 'public' || code === 'private')) frame.visibility = code
    const place = { scope: frame?.scope, ...placeOf(file, statement) }
    const definition = moduleOf(code, place) ?? memberOf(code, place, frame?.visibility ?? 'public')
    if (!definition) continue
    if (comment) comment.role = roleOf(place.hidden)
    const name = 'name' in definition ? definition.name : definition.path.replace(/.*::/, '')
    definition.nameRange = file.rangeOf(name, statement, LEAD.exec(code)?.[0])
    definitions.push(definition)
    if ((definition.kind === 'class' || definition.kind === 'module') && !/[ ;]end$/.test(code))
      open.push({ scope: definition, visibility: 'public' })
  }
  if (open[0]) problem ??= unpaired(open[0].scope, 'This declaration has no `end`')
  return { definitions, problems: problem ? [problem] : [] }
}

export function readRbs(file: FileText): SourceFile {
  const { statements, comments } = splitStatements(file)
  const firstComment = firstCommentOf(file.text, comments)
  return {
    language: 'rbs',
    comments,
    firstComment,
    markup: firstComment?.markup ?? FORMAT,
    ...declarationsOf(file, statements),
  }
}
