// YARD's `{include:file:GUIDE.md}`. It reads through the same reader as `:include:`, and so is confined as that is.
import { formatOfPath, parse } from '@rdoc-markup/formats'
import { type Block, type FileReader, type ParseOptions, resolveLimits } from '@rdoc-markup/markup'
import { isPage, kindOf } from '../disk/kinds.js'
import { headerOf, withoutHeader } from '../files/page-header.js'
import { movedTo, withIncluded } from './expansion.js'

/** One that cannot be read, or that stands in an included file, stays a link. */
export function withFilesIncluded(blocks: readonly Block[], reading: ParseOptions, readFile: FileReader): Block[] {
  let left = resolveLimits(reading.limits).includedLength
  return withIncluded(blocks, ({ url, fromRoot, position }) => {
    try {
      const file = fromRoot && left > 0 ? readFile(url, reading.path) : undefined
      left -= file?.text.length ?? 0
      if (!file || left < 0) return undefined
      const { path, text } = file
      if (!isPage(kindOf(path))) return [{ type: 'verbatim', value: text.trimEnd(), position }]
      const format = headerOf(text).format ?? formatOfPath(path) ?? reading.format
      const tagRules = { ...reading.tagRules, linksOnly: true }
      const asPage = { ...reading, format, tagRules, comment: undefined, directives: false }
      return movedTo(position, parse(withoutHeader(text), asPage).children)
    } catch (error) {
      if (error instanceof TypeError) throw error
      return undefined
    }
  })
}
