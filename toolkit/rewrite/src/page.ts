import { parse } from '@rdoc-markup/formats'
import type { ParseOptions } from '@rdoc-markup/markup'
import { githubHeadingIds } from '@rdoc-markup/markup'
import { type Context, readingOf } from './context.js'
import { asMarkdownAlready, type Conversion, convertPassage, refusal } from './convert-passage.js'
import { followLinks } from './links.js'
import { Passage } from './passage.js'

/** GitHub gives the headings of Markdown no `label-` ids, so links within the page take the id that it shares with RDoc. */
function withSharedAnchors(markdown: string, reading: ParseOptions): string {
  if (!markdown.includes('(#label-')) return markdown
  const shared = githubHeadingIds(parse(markdown, reading)).filter(({ id, githubId }) => id === githubId)
  const anchors = new Map(shared.map(({ id, legacyId }) => [`#${legacyId}`, `#${id}`]))
  return followLinks(markdown, reading, { link: (target) => anchors.get(target) })
}

/** An RDoc page as Markdown. Its links to other pages still have their old targets. */
export function convertPage(text: string, context: Context): Conversion {
  const reading = readingOf(context)
  const passage = new Passage(text, reading)
  const { format, directives, lines, source } = passage.classified
  if (format === 'markdown') return { text, warnings: [] }
  if (directives.some(({ name }) => name === 'markup')) return refusal(`it asks for ${format} with :markup:`)
  const conversion = convertPassage(passage, reading, context)
  if (conversion.text === undefined) {
    const hidden = lines.find(({ kind }) => kind === 'hidden')
    if (!hidden) return conversion
    return refusal('it has a hidden part, which a Markdown page would show', source.span(hidden.start, hidden.end))
  }
  const markdown = asMarkdownAlready({ text }, conversion.warnings)
  if (markdown) return { warnings: [markdown] }
  return { ...conversion, text: withSharedAnchors(conversion.text, { ...reading, format: 'markdown' }) }
}
