import { expectInteger, expectOneOf, expectType } from './arguments.js'
import { type ErrorCode, MarkupError } from './errors.js'
import type { Position } from './tree.js'

/** What keeps hostile input from exhausting time, memory or the stack. Past a limit, a `MarkupError` is thrown. */
export interface Limits {
  /** Characters of input, after tabs are expanded. */
  inputLength: number
  /** Lists and quotes inside one another, and likewise inline styles. At most 250. */
  nesting: number
  /** Included files inside one another. */
  includeDepth: number
  /** Characters in all included files together. */
  includedLength: number
  /** Brackets, backticks and emphasis marks without a partner in one Markdown paragraph. Paired ones count 1/25. */
  markdownMarks: number
  /** Inner lists and quotes, and lazy lines, in one top-level Markdown block or item of a top-level list. */
  markdownContainers: number
  /** Characters that link definitions and the padding of short table rows may add, for each character of input. */
  expansion: number
}

/** The limits that hold unless `options.limits` says otherwise. */
export const defaultLimits: Readonly<Limits> = Object.freeze({
  inputLength: 32_000_000,
  nesting: 100,
  includeDepth: 16,
  includedLength: 8_000_000,
  markdownMarks: 2000,
  markdownContainers: 2000,
  expansion: 20,
})

/** Formatters recurse, and this is what a default JavaScript stack carries with room to spare. */
export const MOST_NESTING = 250

const BREACHES: Record<keyof Limits, [ErrorCode, string]> = {
  inputLength: ['input-too-large', 'The input has more than % characters'],
  nesting: ['nesting-too-deep', 'Markup is nested more than % levels deep'],
  includeDepth: ['include-too-large', 'Includes are nested more than % levels deep'],
  includedLength: ['include-too-large', 'The included files have more than % characters'],
  markdownMarks: [
    'markdown-too-complex',
    'A Markdown paragraph has too many brackets, backticks and emphasis marks: the limit is %',
  ],
  markdownContainers: [
    'markdown-too-complex',
    'A Markdown block or list item is too long, or has more than % inner lists, quotes and lazy lines',
  ],
  expansion: ['output-too-large', 'Link definitions or table padding would make the output over % times the input'],
}

export function limitError(name: keyof Limits, limits: Limits, position?: Position): MarkupError {
  const [code, message] = BREACHES[name]
  return new MarkupError(code, `${message.replace('%', String(limits[name]))} (limits.${name})`, position)
}

export function resolveLimits(given: Partial<Limits> | undefined): Limits {
  if (given === undefined || given === defaultLimits) return defaultLimits
  expectType('options.limits', given, 'object')
  const limits = { ...defaultLimits }
  for (const [name, value] of Object.entries(given)) {
    expectOneOf('A key of options.limits', name, Object.keys(defaultLimits))
    if (value === undefined) continue
    expectInteger(`options.limits.${name}`, value, 0, name === 'nesting' ? MOST_NESTING : undefined)
    limits[name as keyof Limits] = value
  }
  return limits
}
