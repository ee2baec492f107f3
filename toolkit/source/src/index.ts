// Each folder reads one language, one file at a time, into the plain data of `types.ts`. `ruby/` walks Prism's tree, and
// `c/` and `rbs/` have parsers of their own. Comments stay ranges of the text: `comment-facts.ts` reads only their
// directives. Names stay as written, because resolving them takes the other files.
import type { Prism } from '@rdoc-markup/prism'
import { readC } from './c/read-c.js'
import { FileText } from './file-text.js'
import { readRbs } from './rbs/read-rbs.js'
import { readRuby } from './ruby/read-ruby.js'
import type { SourceFile } from './source-file.js'
import type { Language } from './types.js'

export { linkC } from './c/link.js'
export { commentsOnCalls, documentationIn, fileCommentOf, isBeforeDeclaration, isLegalNotice } from './documentation.js'
export { indentStart } from './file-text.js'
export { codeOf, isSameProgram } from './program.js'
export { type Doubt, doubtsIn } from './prose.js'
export { isMethodName, METHOD_NAME } from './ruby/nodes.js'
export type { SourceFile } from './source-file.js'
export type * from './types.js'
export { MEMBER_VISIBILITIES } from './visibility.js'

/** The definitions and comments in one file's text. Bad input is no error: it gives `problems`, and what can be read. */
export function readSource(text: string, language: Language, prism?: Prism): SourceFile {
  const file = new FileText(text)
  if (language === 'c') return readC(file)
  if (language === 'rbs') return readRbs(file)
  if (!prism) throw new TypeError('Reading Ruby needs Prism')
  return readRuby(file, prism)
}

/** Several files under one of Prism's time limits, which is costly to set. Only Ruby loads Prism. */
export function readSources(
  files: readonly { text: string; language: Language }[],
  loadPrism: () => Prism,
): SourceFile[] {
  const prism = files.some(({ language }) => language === 'ruby') ? loadPrism() : undefined
  const read = (): SourceFile[] => files.map(({ text, language }) => readSource(text, language, prism))
  const length = files.reduce((sum, { text }) => sum + text.length, 0)
  return prism ? prism.batch(length, read) : read()
}
