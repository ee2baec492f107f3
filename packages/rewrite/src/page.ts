import type { Context } from './context.js'
import { type Conversion, convertPassage, readingOf } from './convert-passage.js'
import { lineEndingOf, Passage } from './passage.js'

/** An RDoc page as Markdown. Its links still have their old targets. */
export function convertPage(text: string, context: Context): Conversion {
  const reading = readingOf(context)
  return convertPassage(new Passage(text, reading), reading, context, lineEndingOf(text))
}
