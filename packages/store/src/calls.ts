import { showTags, tagsIn } from '@rdoc-markup/formatter'
import type { Block } from '@rdoc-markup/markup'
import type { StoreEntry } from './documented-store.js'
import { splitMember } from './names.js'
import { parameterName, parametersIn } from './parameters.js'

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

/** The types that the `@return` tags among these blocks name. */
export function resultOf(blocks: readonly Block[]): string {
  return [...new Set(tagsIn(blocks, 'return').flatMap(({ types }) => types ?? []))].join(', ')
}

/** Each `@overload` of a method. An alias shares its original's, under its own name. */
export function overloadsOf({ kind, name, document, aliasOf }: StoreEntry): { call: string; result: string }[] {
  return tagsIn(kind === 'method' ? document.children : [], 'overload').map(({ name: call = '', children }) => ({
    call: aliasOf !== undefined || call === '' ? splitMember(name).name + call.replace(/^[^({ ]*/, '') : call,
    result: resultOf(children) || resultOf(document.children),
  }))
}

/** A `@param` gets the default that the signature has. */
function withDefaults(blocks: Block[], signature: string): Block[] {
  const defaults = new Map(parametersIn(signature).map((each) => [parameterName(each.name), each.default]))
  return blocks.map((block) => {
    if (block.type !== 'tag') return block
    if (block.tag === 'overload') return { ...block, children: withDefaults(block.children, block.name ?? '') }
    return block.tag === 'param' ? { ...block, default: defaults.get(parameterName(block.name ?? '')) } : block
  })
}

/** The blocks of an entry's text with their tags shown. `isSigned` says that its overloads are listed above them. */
export function shownBlocks(blocks: Block[], { kind, parameters = '' }: StoreEntry, isSigned: boolean): Block[] {
  return tagsIn(blocks).length === 0
    ? blocks
    : showTags(withDefaults(blocks, parameters), isSigned && kind === 'method')
}
