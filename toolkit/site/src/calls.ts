import type { Entry } from '@rdoc-markup/project'
import { callOf, overloadsOf, resultOf } from '@rdoc-markup/store'

/** An alias looks for itself in this much of its original's call-seq. Without a limit, many would be quadratic. */
const LONGEST_SHARED_CALL_SEQ = 4000
const MOST_SHARED_OVERLOADS = 20
const BRACKET_OR_ARROW = /[({[]|[)}\]]| (?:--?>|#? ?=>) /g

/** Where a method's name stands in a line such as `cart.add(item) -> cart`, or -1. */
export function nameIndexIn(call: string, name: string): number {
  const start = /^[\w:]+(?:\.|::|#)/.exec(call)?.[0].length ?? 0
  return call.startsWith(name, start) && !/[\w?!]/.test(call.charAt(start + name.length)) ? start : -1
}

/** The ways to use a member, one to a line: its call-seq, its overloads, or else its name with its parameters. */
export function callsOf(member: Entry): string[] {
  const withResult = (call: string, result: string): string => (result ? `${call} -> ${result}` : call)
  const result = resultOf(member.document.children)
  if (member.kind !== 'method') return [withResult(member.shortName, result)]
  const callSeq = member.document.directives.findLast(({ name }) => name === 'call-seq')?.value ?? ''
  const isShared = member.aliasOf !== undefined && member.comments.length === 0
  const lines = isShared && callSeq.length > LONGEST_SHARED_CALL_SEQ ? [] : callSeq.split('\n')
  const calls = lines
    .map((line) => line.trim())
    .filter((call) => (isShared ? nameIndexIn(call, member.shortName) >= 0 : call !== ''))
  if (calls.length > 0) return calls
  const overloads = overloadsOf(member).slice(0, isShared ? MOST_SHARED_OVERLOADS : undefined)
  return (overloads.length > 0 ? overloads : [{ call: callOf(member), result }]).map((each) =>
    withResult(each.call, each.result),
  )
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
