import type { Image } from '../tree.js'

/** The count of attributes is bounded, and no value holds a `<`, so a row of unclosed tags takes linear time. */
const IMAGE_TAG = /<img((?: +[\w-]+(?:=(?:"[^"<]*"|'[^'<]*'|[^\s"'<>]+))?){1,20}) *\/?>/iy
const ATTRIBUTE = / ([\w-]+)=(?:"([^"]*)"|'([^']*)'|(\S+))/g

/** The `<img src="…">` at `start`, which is how old READMEs write their badges, and where it ends. */
export function imageTagAt(text: string, start: number): { image: Image; end: number } | undefined {
  IMAGE_TAG.lastIndex = start
  const attributes = IMAGE_TAG.exec(text)?.[1] ?? ''
  const values = new Map<string, string>()
  for (const [, name = '', double, single, bare = ''] of attributes.matchAll(ATTRIBUTE))
    values.set(name.toLowerCase(), (double ?? single ?? bare).replaceAll('&amp;', '&'))
  const [url, alt, title] = [values.get('src'), values.get('alt'), values.get('title')]
  if (!url) return undefined
  return { image: { type: 'image', url, ...(alt && { alt }), ...(title && { title }) }, end: IMAGE_TAG.lastIndex }
}
