// A `--query` is Ruby, and is never run. Most only ask about tags, and those are read.

/** Whether a name has a tag, or with `word` one that starts with that word. */
export interface TagTest {
  tag: string
  word?: string | undefined
  wanted: boolean
}

/** A name is shown if it passes all the tests in any one list. */
export type Query = TagTest[][]

const RECEIVER = /(?:o\.|object\.)?/.source
const TAG = `(?:@|${RECEIVER}(?:has_tag\\?|tag)[( ] *[:"'])(\\w+)["']?\\)?`
const TEST = new RegExp(`^(!|not )? *${TAG}(?:(\\.nil\\?)|&?\\.text *([!=])= *(["'])(\\w*)\\5)?$`)

function testOf(typed: string): TagTest {
  const [, not, tag, isNil, comparison, , word] = TEST.exec(typed.trim()) ?? []
  if (tag === undefined || (not && comparison)) throw new Error('it is more than a test of tags')
  return { tag, word, wanted: comparison ? comparison === '=' : Boolean(not) === Boolean(isNil) }
}

/** It throws if it is not sure to have understood. */
export function readQuery(ruby: string): Query {
  if (/\b(?:and|or)\b/.test(ruby) && /&&|\|\|/.test(ruby)) throw new Error('it mixes two ways to join tests')
  if (/\bor\b/.test(ruby) && /\band\b/.test(ruby)) throw new Error('it has both "and" and "or"')
  return ruby.split(/\|\||\bor\b/).map((all) => all.split(/&&|\band\b/).map(testOf))
}
