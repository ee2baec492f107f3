import type { Entry } from '@rdoc-markup/project'
import { sourceUrl } from './addresses.js'
import type { Site } from './site.js'

export interface MethodSource {
  file: string
  line: number
  text: string
  /** Where `webcvs` says that it can be read. A page then links to it and leaves the text out. */
  url: string | undefined
}

/** Code that starts in the middle of a line, moved to the left edge. Its last line, such as `end`, shows how far. */
export function flushLeft(code: string): string {
  const [first = '', ...rest] = code.split(/\r?\n/)
  const margin = /^[ \t]*/.exec(rest.at(-1) ?? '')?.[0] ?? ''
  return [first, ...rest.map((line) => (line.startsWith(margin) ? line.slice(margin.length) : line))].join('\n')
}

/** An alias has none of its own. */
export function sourceOf({ project }: Site, { kind, code, aliasOf }: Entry): MethodSource | undefined {
  if (!code || kind !== 'method' || aliasOf !== undefined) return undefined
  const { file, line, start, end } = code
  const text = flushLeft(project.file(file)?.text.slice(start, end) ?? '')
  return text === '' ? undefined : { file, line, text, url: sourceUrl(project.settings.webcvs, file, line) }
}
