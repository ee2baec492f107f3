import type { Entry } from '@rdoc-markup/project'
import { languageOfPath } from '@rdoc-markup/source/language'
import { sourceUrl } from './addresses.js'
import type { Site } from './site.js'

const LONGEST_SHOWN_VALUE = 60

export interface Code {
  value: string
  language?: string | undefined
}

/** Where a method's code stands. With a `url` from `webcvs`, a page links to it and leaves the code out. */
type Source = NonNullable<Entry['code']> & { url: string | undefined }

/** Code is highlighted before its page is written, and is then known again as the same object. */
const foldedCodes = new WeakMap<Entry, Code | undefined>()

/** Whether a constant's value fits beside its name. */
export const isShort = (value: string): boolean => value.length <= LONGEST_SHOWN_VALUE && !value.includes('\n')

/** An alias has none of its own. */
export function sourceOf({ project }: Site, { kind, code, aliasOf }: Entry): Source | undefined {
  if (!code || kind !== 'method' || aliasOf !== undefined) return undefined
  return { ...code, url: sourceUrl(project.settings.webcvs, code.file, code.line) }
}

/** Code that starts in the middle of a line, moved to the left edge. Its last line, such as `end`, shows how far. */
function flushLeft(code: string): string {
  const [first = '', ...rest] = code.split(/\r?\n/)
  const margin = /^[ \t]*/.exec(rest.at(-1) ?? '')?.[0] ?? ''
  return [first, ...rest.map((line) => (line.startsWith(margin) ? line.slice(margin.length) : line))].join('\n')
}

function cutOut(site: Site, member: Entry): Code | undefined {
  const source = sourceOf(site, member)
  const file = source?.file ?? member.file
  const text = source ? site.project.file(file)?.text.slice(source.start, source.end) : member.value
  if (!text || (source ? source.url : isShort(text))) return undefined
  return { value: flushLeft(text), language: languageOfPath(file) }
}

/** The code that is folded below a member: a constant's long value, or a method's source unless that is linked. */
export function foldedCodeOf(site: Site, member: Entry): Code | undefined {
  if (!foldedCodes.has(member)) foldedCodes.set(member, cutOut(site, member))
  return foldedCodes.get(member)
}
