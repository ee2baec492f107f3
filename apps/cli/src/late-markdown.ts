// The build puts this in place of the Markdown package. The command is CommonJS, and so can load that package at the
// first Markdown text without becoming asynchronous. Many projects have none, and it is a third of the code that they load.
import type { Reader } from '@rdoc-markup/markup'
import { builtPath, requireLate } from '@rdoc-markup/node'

let reader: Reader | undefined

export const readMarkdown: Reader = (...parameters) => {
  reader ??= (requireLate(builtPath('cli/markdown.cjs')) as { readMarkdown: Reader }).readMarkdown
  return reader(...parameters)
}
