import type { Document, FileReader, WarningHandler } from '@rdoc-markup/markup'
import { RDOC_OPTIONS_FILE, readRdocOptions } from '@rdoc-markup/node'
import { nodePrism } from '@rdoc-markup/node/prism'
import { sourceDocument } from '@rdoc-markup/project'
import { languageOfFile } from '@rdoc-markup/source/language'
import type { Flags } from './flags.js'
import { warningsAbout } from './report.js'

/** The documentation in one file of Ruby, C or RBS. The working folder's `.rdoc_options` gives the defaults. */
export async function readSourceFile(
  { path, text }: { path: string; text: string },
  flags: Flags,
  hooks: { readFile: FileReader | undefined; onWarning: WarningHandler },
): Promise<Document> {
  const stored = await readRdocOptions('.', warningsAbout(RDOC_OPTIONS_FILE))
  const { markup: format = stored.format, visibility = stored.visibility, tabWidth = stored.tabWidth } = flags
  const prism = languageOfFile(path, text) === 'ruby' ? await nodePrism() : undefined
  const parseOptions = { lenient: flags.lenient, limits: flags.limits }
  return sourceDocument(path, text, prism, { ...hooks, settings: { format, visibility, tabWidth }, parseOptions })
}
