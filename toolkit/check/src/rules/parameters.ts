// `@param` tags that do not fit their method.
import { tagsIn } from '@rdoc-markup/formatter'
import { type Block, nearestWord, type SourceText, type Tag, type Warning } from '@rdoc-markup/markup'
import { originalOf } from '@rdoc-markup/project'
import { parameterName, parametersIn } from '@rdoc-markup/store'
import type { Rule } from '../passage.js'

/** Comparing each tag with every parameter of an absurd method would be quadratic. */
const MOST_SUGGESTED = 100
const BEFORE_NAME = /^@param\s*(?:\[[^\n]*?\]\s*)?[*&:]*$/

/** The offset of a tag's name. A tag that a macro or a `(see …)` has brought has none here. */
function offsetOf({ position }: Tag, name: string, { text }: SourceText): number | undefined {
  const start = position?.start.offset ?? 0
  const [line = ''] = text.slice(start, position?.end.offset).split('\n', 1)
  for (
    let at = line.indexOf(name, '@param'.length), tries = 0;
    at >= 0 && tries < 9;
    at = line.indexOf(name, at + 1), tries++
  )
    if (BEFORE_NAME.test(line.slice(0, at))) return start + at
  return undefined
}

function faultsIn(blocks: readonly Block[], signature: string, original: SourceText): Warning[] {
  const parameters = parametersIn(signature)
  const names = new Set(parameters.map(({ name }) => parameterName(name)))
  const tags = tagsIn(blocks, 'param')
  const named = new Set(tags.map(({ name = '' }) => parameterName(name)))
  const unnamed = parameters
    .flatMap(({ name, mark }) => (mark.startsWith('*') || named.has(parameterName(name)) ? [] : name))
    .slice(0, MOST_SUGGESTED)
  // People describe what a splat takes one by one, and a block that has no name.
  const isOpen = !signature.includes('(') || parameters.some(({ mark }) => mark !== '' && mark !== '&')
  const seen = new Set<string>()
  return tags.flatMap((tag): Warning[] => {
    const typed = /^[*&:]*([\p{L}\p{N}_]+)[:,]?$/u.exec(tag.name ?? '')?.[1]
    const start = typed === undefined ? undefined : offsetOf(tag, typed, original)
    if (typed === undefined || start === undefined) return []
    const name = parameterName(typed)
    const position = original.span(start, start + typed.length)
    const isRepeated = seen.has(name)
    seen.add(name)
    if (isRepeated) {
      const fix = unnamed.length === 1 ? `Did you mean ${unnamed[0]}?` : 'Join the two tags'
      return [{ code: 'duplicate-parameter', message: `${typed} has a @param already`, fix, position }]
    }
    const near = unnamed.filter((each) => nearestWord(typed, [each]) !== undefined)
    if (names.has(name) || (near.length === 0 && (isOpen || /^(?:block|blk)$/.test(name)))) return []
    const [meant] = near.length > 0 ? near : unnamed.length === 1 ? unnamed : []
    return [
      {
        code: 'unknown-parameter',
        message: `There is no parameter ${typed}`,
        fix: meant ? `Did you mean ${meant}?` : 'Remove the tag, or give it the name that the code has',
        position,
        edits: meant && near.length === 1 && !isOpen ? [{ position, text: meant }] : undefined,
      },
    ]
  })
}

export const parameterRule: Rule = () => (passage) =>
  passage.texts.flatMap(({ owner, comment }) => {
    if (owner.kind !== 'method' || comment.source !== passage.source || !comment.source?.tags?.includes('param'))
      return []
    const original = originalOf(passage.file)
    const { children } = comment.document
    const overloads = tagsIn(children, 'overload')
    // What stands beside overloads may be about any of them.
    const own = overloads.length > 0 || owner.aliasOf !== undefined ? '' : (owner.parameters ?? '')
    return [
      ...faultsIn(children, own, original),
      ...overloads.flatMap((overload) => faultsIn(overload.children, overload.name ?? '', original)),
    ]
  })
