// The code that stands below a member's description, in either format.
import { type Entry, type Model, sourceUrl } from '@rdoc-markup/project'
import { fitsBesideName } from '@rdoc-markup/store'

export interface Code {
  value: string
  language?: string | undefined
}

/** Where a method's code stands. With a `url` from `webcvs`, a page links to it and leaves the code out. */
interface Source {
  /** From the root. */
  path: string
  line: number
  url: string | undefined
}

/** An alias has none of its own. */
export function sourceOf({ project, files }: Model, { kind, code, aliasOf }: Entry): Source | undefined {
  if (!code || kind !== 'method' || aliasOf !== undefined) return undefined
  const { path } = files.of(code)
  return { path, line: code.line, url: sourceUrl(project.settings.webcvs, path, code.line) }
}

/** Code that starts in the middle of a line, moved to the left edge. Its last line, such as `end`, shows how far. */
function flushLeft(code: string): string {
  const [first = '', ...rest] = code.split(/\r?\n/)
  const margin = /^[ \t]*/.exec(rest.at(-1) ?? '')?.[0] ?? ''
  return [first, ...rest.map((line) => (line.startsWith(margin) ? line.slice(margin.length) : line))].join('\n')
}

/** A constant's long value, or a method's source unless that is linked. */
export function cutOutCode(model: Model, member: Entry): Code | undefined {
  const source = sourceOf(model, member)
  const { text, kind } = model.files.of(member.code ?? member)
  const value = source ? text.slice(member.code?.start, member.code?.end) : member.value
  if (!value || (source ? source.url : fitsBesideName(value))) return undefined
  return { value: flushLeft(value), language: kind }
}
