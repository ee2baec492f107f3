// How a method is called. Every output heads a member with what `callsOf` gives.
import { tagsIn } from '@rdoc-markup/formatter'
import type { Block } from '@rdoc-markup/markup'
import type { StoreEntry } from './documented-store.js'
import { splitMember } from './names.js'

/** A string stays whole, whatever it holds. One that is never closed runs to the end, which keeps this linear. */
const STRING_OR_GAP = /("(?:[^"\\]|\\.)*"?|'(?:[^'\\]|\\.)*'?|[$?]\S)|(?:\s|#[^\n]*)+/gs
const BLOCK_PARAMETER = /(?:, ?|(?<=\())&\w*(?=\)$)/
const BRACKET_OR_ARROW = /[({[]|[)}\]]| (?:--?>|#? ?=>) /g
const WORD = /[\p{L}_][\p{L}\p{N}_]*[?!]?/gu
/** The name in `map { … }` or `ary.first(n)`, but not the `ary` of `ary << item`. */
const CALLED_NAME = /^([\w:]+(?:\.|::|#))?([a-z_]\w*[?!]?)(?=\s*(?:[({]|--?>|=>|$))/

/** An alias looks for itself in this much of its original's text. Without a limit, many would be quadratic. */
const LONGEST_SHARED_CALL_SEQ = 4000
const MOST_SHARED_OVERLOADS = 20

/** Parameters on one line, without the comments among them. */
function oneLine(parameters: string): string {
  return parameters.replace(STRING_OR_GAP, (gap, kept: string | undefined, at: number) => {
    return kept ?? (parameters[at - 1] === '(' || parameters[at + gap.length] === ')' ? '' : ' ')
  })
}

/** The call as the code has it: `each(kind) { |item| ... }`. */
export function definedCallOf({
  name,
  parameters = '',
  yields,
}: Pick<StoreEntry, 'name' | 'parameters' | 'yields'>): string {
  return withBlock(splitMember(name).name + oneLine(parameters), yields)
}

function withBlock(call: string, yields: string | undefined): string {
  if (yields === undefined) return call
  const block = oneLine(yields).trim()
  return `${call.replace(BLOCK_PARAMETER, '')} { ${block && `|${block}| `}... }`
}

/** Parts a call from what it returns. An arrow inside brackets belongs to a hash or a lambda. */
export function splitAtResult(call: string): [use: string, result?: string] {
  let depth = 0
  for (const { 0: found, index } of call.matchAll(BRACKET_OR_ARROW)) {
    if (found.length === 1) depth += '({['.includes(found) ? 1 : -1
    else if (depth <= 0) return [call.slice(0, index).trimEnd(), call.slice(index + found.length).trimStart()]
  }
  return [call]
}

/** Whether a line of a call-seq shows a method. An operator is written as it is used, as in `ary[i]` or `-int`. */
function shows(call: string, name: string): boolean {
  const [use] = splitAtResult(call)
  const [word] = name.match(WORD) ?? []
  if (word === undefined) return use.includes(name.replace(/^\[\]=?|@$/, (mark) => (mark === '@' ? '' : '[')))
  return (use.split(/[({]/)[0]?.match(WORD) ?? ([] as string[])).includes(word)
}

/** Two names for one method share a call-seq, which may show only one of them. */
function callSeqOf(method: StoreEntry, name: string): string[] {
  const typed = method.document.directives.findLast((directive) => directive.name === 'call-seq')?.value ?? ''
  const isAlias = method.aliasOf !== undefined
  const lines =
    isAlias && typed.length > LONGEST_SHARED_CALL_SEQ ? [] : typed.split('\n').flatMap((line) => line.trim() || [])
  const own = lines.filter((line) => shows(line, name))
  if (own.length > 0 || lines.length === 0) return isAlias ? own : lines
  const called = lines.map((line) => CALLED_NAME.exec(line)?.[2])
  const other = isAlias || method.aliases?.length ? called.find(Boolean) : undefined
  if (other === undefined || !/^\w+[?!]?$/.test(name)) return isAlias ? [] : [definedCallOf(method), ...lines]
  return lines.flatMap((line, index) => (called[index] === other ? line.replace(CALLED_NAME, `$1${name}`) : []))
}

/** The types that the `@return` tags among these blocks name. */
function resultOf(blocks: readonly Block[]): string {
  return [...new Set(tagsIn(blocks, 'return').flatMap(({ types }) => types ?? []))].join(', ')
}

/** The parameters that the tags among these blocks give a block, if they speak of one. */
function yieldsOf(blocks: readonly Block[]): string | undefined {
  const [tag] = tagsIn(blocks, 'yield')
  const names = tag?.types ?? tagsIn(blocks, 'yieldparam').flatMap(({ name }) => name ?? [])
  return names.length > 0 ? names.join(', ') : tag && ''
}

/** The ways to use a member, one to a line: its call-seq, its overloads, or else its name with its parameters. */
export function callsOf(member: StoreEntry): string[] {
  const { name } = splitMember(member.name)
  const { children } = member.document
  const withResult = (call: string, result: string): string => (result ? `${call} -> ${result}` : call)
  if (member.kind !== 'method') return [withResult(name, resultOf(children))]
  const callSeq = callSeqOf(member, name)
  if (callSeq.length > 0) return callSeq
  const overloads = tagsIn(children, 'overload').slice(
    0,
    member.aliasOf === undefined ? undefined : MOST_SHARED_OVERLOADS,
  )
  if (overloads.length === 0) {
    const tagged = yieldsOf(children)
    const yields = tagged || (member.yields ?? tagged)
    return [withResult(definedCallOf({ name: member.name, parameters: member.parameters, yields }), resultOf(children))]
  }
  return overloads.map(({ name: typed = '', children: inner }) => {
    const call = shows(typed, name) ? typed : name + typed.replace(/^[^({ ]*/, '')
    const isWhole = call.endsWith('}') || splitAtResult(call).length > 1
    return withResult(isWhole ? call : withBlock(call, yieldsOf(inner)), resultOf(inner) || resultOf(children))
  })
}
