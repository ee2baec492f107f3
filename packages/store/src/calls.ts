import type { StoreEntry } from './documented-store.js'
import { splitMember } from './names.js'

/** A string stays whole, whatever it holds. One that is never closed runs to the end, which keeps this linear. */
const STRING_OR_GAP = /("(?:[^"\\]|\\.)*"?|'(?:[^'\\]|\\.)*'?|[$?]\S)|(?:\s|#[^\n]*)+/gs
const BLOCK_PARAMETER = /(?:, ?|(?<=\())&\w*(?=\)$)/

/** Parameters on one line, without the comments among them. */
function oneLine(parameters: string): string {
  return parameters.replace(STRING_OR_GAP, (gap, kept: string | undefined, at: number) => {
    return kept ?? (parameters[at - 1] === '(' || parameters[at + gap.length] === ')' ? '' : ' ')
  })
}

/** How a method that has no call-seq is called: `each(kind) { |item| ... }`. */
export function callOf({ name, parameters = '', yields }: Pick<StoreEntry, 'name' | 'parameters' | 'yields'>): string {
  const call = splitMember(name).name + oneLine(parameters)
  if (yields === undefined) return call
  const block = oneLine(yields).trim()
  return `${call.replace(BLOCK_PARAMETER, '')} { ${block && `|${block}| `}... }`
}
