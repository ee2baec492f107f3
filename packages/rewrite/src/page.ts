import type { Context } from './context.js'
import { type Conversion, convertPassage, readingOf, refusal } from './convert-passage.js'
import { lineEndingOf, Passage } from './passage.js'

/** An RDoc page as Markdown. Its links still have their old targets. */
export function convertPage(text: string, context: Context): Conversion {
  const reading = readingOf(context)
  const passage = new Passage(text, reading)
  const { format, directives } = passage.classified
  if (format === 'markdown') return { text, warnings: [] }
  if (directives.some(({ name }) => name === 'markup')) return refusal(`it asks for ${format} with :markup:`)
  return convertPassage(passage, reading, context, lineEndingOf(text))
}
