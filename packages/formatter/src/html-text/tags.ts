import { decodeEntities } from './entities.js'

export interface Tag {
  /** In lower case. */
  name: string
  isEnd: boolean
  typed: string
}

/**
 * Outside quotes no alternative can run past the next `<`, except a comment, which cannot fail. So the search is
 * linear. The count of quoted values is bounded because each takes room on the regexp engine's stack.
 */
const MARKUP =
  /<!--(?:-?>|[\s\S]*?(?:-->|$))|<[!?][^<>]*>|<(\/?)([A-Za-z][A-Za-z\d-]*)(?:[\s/][^<>"']*(?:(?:"[^"]*"|'[^']*')[^<>"']*){0,100})?>/g
const ATTRIBUTE = /([^\s"'/<=>]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]*)))?/g
/** `Array<String>` is raw HTML to Markdown, but text to its author. */
const TYPE_NAME = /^<\/?[A-Z][a-z]{2}[^=]*$/

/** The tags of raw HTML and the text between them, with its entities decoded. Comments are left out. */
export function* tagsAndText(html: string): Generator<Tag | string> {
  let done = 0
  for (const { 0: typed, 1: slash, 2: name, index } of html.matchAll(MARKUP)) {
    if (TYPE_NAME.test(typed)) continue
    if (index > done) yield decodeEntities(html.slice(done, index))
    if (name) yield { name: name.toLowerCase(), isEnd: slash === '/', typed }
    done = index + typed.length
  }
  if (done < html.length) yield decodeEntities(html.slice(done))
}

export function attributeOf({ name, typed }: Tag, wanted: string): string | undefined {
  for (const [, key, double, single, bare] of typed.slice(name.length + 1).matchAll(ATTRIBUTE))
    if (key?.toLowerCase() === wanted) return decodeEntities(double ?? single ?? bare ?? '').trim()
  return undefined
}
