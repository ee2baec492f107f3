import { firstCommentOf, roleOf } from '../comment-facts.js'
import type { FileText } from '../file-text.js'
import type { SourceFile } from '../source-file.js'
import type { Range, SourceProblem } from '../types.js'
import { Arguments, LOOKUP } from './arguments.js'
import { CALL_READERS } from './calls.js'
import { CComments, takeValue } from './comments.js'
import { itemsIn, qualifiedName, type Token, tokenize } from './tokens.js'
import type { CAssignment, CBinding, CClass, CComment, CFile, CFunction, CMember } from './types.js'

/** More words than `static inline const unsigned long *` has. */
const LONGEST_TYPE = 8
/** More tokens than stand before the name in any real call. */
const FURTHEST_NAME = 32
/** A function that defines members is called for a few classes. */
const MOST_CALLS = 20
const STATEMENTS = new Set(['if', 'for', 'while', 'switch', 'return', 'sizeof', 'defined'])

const isBinding = (record: CBinding | CMember): record is CBinding =>
  record.kind === 'class' || record.kind === 'module' || record.kind === 'singleton'

/** A string is part of one in `extern "C"`. */
const isType = (token: Token | undefined): boolean =>
  token?.kind === 'word' || token?.kind === 'string' || token?.text === '*'

/** One pass over the tokens, which gathers the calls, the functions and the macros. */
class CReader {
  readonly result: CFile
  readonly #file: FileText
  readonly #comments: CComments
  /** The call that last set each variable. */
  readonly #variables = new Map<string, CAssignment>()
  /** Where the open function ends, and what its parameters' names meant before it. */
  #function: { end: number; hidden: [string, CAssignment | undefined][] } | undefined
  readonly #macros = new Map<string, CFunction>()

  constructor(file: FileText, tokens: readonly Token[], comments: CComments) {
    this.#file = file
    this.#comments = comments
    this.result = {
      bindings: [],
      assignments: [],
      calls: new Map(),
      members: [],
      functions: new Map(),
      addressed: comments.addressed,
    }
    for (let index = 0; index < tokens.length; index++) {
      const token = tokens[index] as Token
      if (this.#function && token.start >= this.#function.end) this.#leaveFunction()
      if (token.kind === 'comment') this.#readComment(token)
      else if (token.kind !== 'word') continue
      else if (tokens[index - 1]?.text === 'define' && tokens[index - 2]?.text === '#') this.#readMacro(tokens, index)
      else if (CALL_READERS.has(token.text)) this.#readCall(tokens, index)
      else if (tokens[index + 1]?.text === '(') this.#readFunction(tokens, index)
      else if (tokens[index - 1]?.text === '=' && tokens[index + 1]?.text === ';' && this.#variables.has(token.text))
        this.#assign(tokens[index - 2], { variable: token.text, binding: this.#variables.get(token.text) })
    }
    for (const [name, macro] of this.#macros)
      if (!this.result.functions.has(name)) this.result.functions.set(name, macro)
  }

  /** Authors put a call in a comment to tell RDoc of what a macro or another file defines. */
  #readComment({ text, start }: Token): void {
    if (!text.startsWith('/*') || !text.includes('rb_define_')) return
    const tokens = tokenize(text.slice(2), start + 2)
    for (const [index, token] of tokens.entries())
      if (token.text.startsWith('rb_define_')) this.#readCall(tokens, index)
  }

  /** The comment before a declaration, whose type ends just before this index. */
  #declaration(tokens: readonly Token[], index: number): { start: number; above: CComment | undefined } {
    let first = index
    while (first > index - LONGEST_TYPE && isType(tokens[first - 1]) && !this.#isPreprocessed(tokens, first - 1))
      first--
    return { start: (tokens[first] as Token).start, above: this.#comments.at(tokens[first - 1]) }
  }

  /** Whether a token ends a short line such as `#endif` or `#ifdef NAME`. */
  #isPreprocessed(tokens: readonly Token[], index: number): boolean {
    const line = this.#file.lineAt((tokens[index] as Token).start)
    return tokens
      .slice(Math.max(0, index - 3), index)
      .some(({ text, start }) => text === '#' && this.#file.lineAt(start) === line)
  }

  #readCall(tokens: readonly Token[], index: number): void {
    const closer = tokens[index + 1]?.text === '(' ? tokens[index + 1]?.closer : undefined
    const read = CALL_READERS.get((tokens[index] as Token).text)
    const found = closer && read?.(new Arguments(this.#file.text, tokens, index + 1, this.#variables))
    if (!found) return
    const variable = tokens[index - 1]?.text === '=' ? tokens[index - 2]?.text : undefined
    const { start, above } = this.#declaration(tokens, variable ? index - 2 : index)
    const quoted = tokens
      .slice(index, Math.min(closer, index + FURTHEST_NAME))
      .find(({ text }) => text === `"${found.name}"`)
    const nameRange: Range | undefined = quoted && [quoted.start + 1, quoted.end - 1]
    const record = { ...found, ...this.#file.extent(start, (tokens[closer] as Token).end), nameRange, above }
    if (above) above.comment.role = roleOf(above.modifiers.hidden)
    if (isBinding(record)) {
      record.variable = variable
      this.result.bindings.push(record)
      if (variable) this.#variables.set(variable, record)
      return
    }
    if (record.kind === 'constant' && above) record.value = takeValue(this.#file.text, above.comment) ?? record.value
    this.result.members.push(record)
  }

  #readFunction(tokens: readonly Token[], index: number): void {
    const { text: shortName, start: nameStart } = tokens[index] as Token
    const closer = tokens[index + 1]?.closer
    if (closer === undefined || STATEMENTS.has(shortName)) return
    const { name, first } = qualifiedName(tokens, index)
    const next = tokens[closer + 1]
    // In the old style, the parameters' types stand between the parentheses and the body.
    const isDefinition = next?.text === '{' || (next?.kind !== 'mark' && tokens[index - 1]?.text === 'VALUE')
    if (!isDefinition) {
      this.#readOtherCall(tokens, index, name)
      return
    }
    const { start, above } = this.#declaration(tokens, first)
    const body = next?.text === '{' ? next : tokens.slice(closer, closer + 64).find(({ text }) => text === '{')
    const { end } = tokens[body?.closer ?? closer] as Token
    const parameters = itemsIn(tokens, index + 1).map(([, last]) => (tokens[last] as Token).text)
    const nameRange: Range = [nameStart, nameStart + shortName.length]
    const isStatic = this.#file.text.startsWith('static', start)
    const read = { ...this.#file.extent(start, end), nameRange, above, parameters, isStatic }
    for (const key of [name, shortName]) if (!this.result.functions.has(key)) this.result.functions.set(key, read)
    if (!this.#function) this.#enterFunction(name, parameters, end)
  }

  #enterFunction(name: string, parameters: string[], end: number): void {
    this.#function = { end, hidden: parameters.map((variable) => [variable, this.#variables.get(variable)]) }
    for (const [index, variable] of parameters.entries())
      this.#variables.set(variable, { kind: 'parameter', variable, function: name, index })
  }

  #leaveFunction(): void {
    for (const [variable, before] of this.#function?.hidden ?? []) {
      if (before) this.#variables.set(variable, before)
      else this.#variables.delete(variable)
    }
    this.#function = undefined
  }

  /** A look-up may set a variable, and any other call may hand a class to the function that defines its members. */
  #readOtherCall(tokens: readonly Token[], index: number, name: string): void {
    const isLookup = LOOKUP.test(name)
    const calls = this.result.calls.get(name) ?? []
    if (!this.#function || (!isLookup && calls.length >= MOST_CALLS)) return
    const call = new Arguments(this.#file.text, tokens, index + 1, this.#variables)
    if (!isLookup)
      this.result.calls.set(name, [...calls, Array.from({ length: call.count }, (_, at) => call.class(at))])
    else if (tokens[index - 1]?.text === '=') this.#assign(tokens[index - 2], call.lookedUpBy(name))
  }

  #assign(target: Token | undefined, value: CClass | undefined): void {
    if (target?.kind !== 'word' || !value) return
    const assignment = { kind: 'found', variable: target.text, value } as const
    this.result.assignments.push(assignment)
    this.#variables.set(target.text, assignment)
  }

  #readMacro(tokens: readonly Token[], index: number): void {
    const { text: name, start, end } = tokens[index] as Token
    const value = tokens[index + 1]
    const above = this.#comments.at(tokens[index - 3])
    if (value?.kind !== 'word' || this.#file.lineAt(value.start) !== this.#file.lineAt(end)) return
    if (this.#macros.has(name) && !above) return
    const extent = this.#file.extent((tokens[index - 2] as Token).start, value.end)
    const nameRange: Range = [start, end]
    this.#macros.set(name, { ...extent, nameRange, above, parameters: [], standsFor: value.text })
  }
}

/** Marks the comments that document something, as far as this file alone can tell. */
function markRoles({ members, functions, addressed }: CFile): void {
  const used = new Set(members.flatMap((member) => (member.kind === 'method' ? member.function : [])))
  for (const name of used) used.add(functions.get(name)?.standsFor ?? name)
  const onFunctions = [...functions].filter(([name]) => used.has(name) || /^Init(?:VM)?_/.test(name))
  for (const read of [...addressed.values(), ...onFunctions.map(([, { above }]) => above)])
    if (read) read.comment.role = roleOf(read.modifiers.hidden)
}

function problemsOf(file: FileText, last: Token | undefined): SourceProblem[] {
  if (!last?.text.startsWith('/*') || (last.text.length >= 4 && last.text.endsWith('*/'))) return []
  return [{ code: 'syntax-error', message: 'This comment is never closed', ...file.extent(last.start, last.start + 2) }]
}

export function readC(file: FileText): SourceFile {
  const tokens = tokenize(file.text)
  const comments = new CComments(file, tokens)
  const { result } = new CReader(file, tokens, comments)
  markRoles(result)
  const firstComment = firstCommentOf(file.text, comments.all)
  return {
    language: 'c',
    comments: comments.all,
    firstComment,
    markup: firstComment?.markup,
    definitions: [],
    c: result,
    problems: problemsOf(file, tokens.at(-1)),
  }
}
