import type { Prism } from '@rdoc-markup/prism'
import { readC } from './c/read-c.js'
import { FileText } from './file-text.js'
import { readRbs } from './rbs/read-rbs.js'
import { readRuby } from './ruby/read-ruby.js'
import type { Language, SourceFile } from './types.js'

export { linkC } from './c/link.js'
export { commentsOnCalls, documentationIn, fileCommentOf, isBeforeDeclaration } from './documentation.js'
export { indentStart } from './file-text.js'
export { isMethodName, METHOD_NAME } from './ruby/nodes.js'
export type * from './types.js'

/** The definitions and comments in one file's text. Bad input is no error: it gives `problems`, and what can be read. */
export function readSource(text: string, language: Language, prism?: Prism): SourceFile {
  const file = new FileText(text)
  if (language === 'c') return readC(file)
  if (language === 'rbs') return readRbs(file)
  if (!prism) throw new TypeError('Reading Ruby needs Prism')
  return readRuby(file, prism)
}
