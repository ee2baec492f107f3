import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { titleOf, type WriteOptions, write } from '@rdoc-markup/formats/on-demand'
import type { Resolver } from '@rdoc-markup/formatter/crossref'
import type { LoadingHighlighter } from '@rdoc-markup/highlight/options'
import {
  childrenOf,
  type Document,
  type Highlighter,
  type Node,
  type Verbatim,
  type WarningHandler,
} from '@rdoc-markup/markup'
import { builtPath } from '@rdoc-markup/node'
import { standalonePage } from '@rdoc-markup/to-html'
import type { Flags, Target } from './flags.js'
import { paletteOf, wantsColor, widthOf } from './terminal.js'

/** A document on its way out. */
interface Page {
  document: Document
  name: string
  flags: Flags
  store: Resolver | undefined
  context: string | undefined
  onWarning: WarningHandler
  /** Its path among the other pages of a batch. */
  place?: string | undefined
}

let highlighter: Promise<LoadingHighlighter> | undefined

function hasCode(node: Node, matches: (code: Verbatim) => boolean): boolean {
  return node.type === 'verbatim' ? matches(node) : childrenOf(node).some((child) => hasCode(child, matches))
}

async function highlighterFor(document: Document): Promise<Highlighter | undefined> {
  const hasSignatures = document.signatures.length > 0 || document.directives.some(({ name }) => name === 'call-seq')
  if (!hasSignatures && !hasCode(document, () => true)) return undefined
  highlighter ??= import('@rdoc-markup/node/highlight').then(({ createHighlighter }) =>
    createHighlighter({ langs: [] }),
  )
  const loaded = await highlighter
  await loaded.loadFor(document)
  return loaded
}

/** Prism is loaded only for a document with code that names no language. */
async function rubyGuessFor(document: Document): Promise<WriteOptions['codeLanguage']> {
  if (!hasCode(document, ({ language }) => language === undefined)) return undefined
  const prism = (await import('@rdoc-markup/node/host')).nodePrism()
  return (code) => prism.languageOf(code)
}

async function optionsFor(
  target: Target,
  { document, flags, store, context, onWarning, place }: Page,
): Promise<WriteOptions> {
  const isWholePage = flags.standalone || flags.serve
  const highlights = target === 'ansi' || (target === 'html' && (isWholePage || flags.highlight))
  const isForTerminal = target === 'ansi' || target === 'text' || target === 'bs'
  return {
    ...paletteOf(flags),
    signatures: true,
    store,
    context,
    onWarning,
    fromPath: place,
    baseUrl: flags['base-url'],
    pipe: flags.pipe,
    directives: !flags['no-directives'],
    unsafe: flags.unsafe,
    typography: !flags['no-typography'],
    // These outputs stand among the source files, not among RDoc's generated pages.
    pageLinks: !isWholePage && flags['out-dir'] === undefined,
    highlighter: highlights && !flags['no-highlight'] ? await highlighterFor(document) : undefined,
    width: isForTerminal ? widthOf(flags) : flags.width,
    hyperlinks: flags.hyperlinks,
    columns: flags.lookup !== undefined,
    codeLanguage: flags['code-language'] ?? (target === 'markdown' ? await rubyGuessFor(document) : undefined),
    definitionLists: flags['definition-lists'],
  }
}

async function asWholePage(body: string, { document, name, flags }: Page): Promise<string> {
  const title = flags.title ?? (await titleOf(document)) ?? (name === '<stdin>' ? 'Document' : basename(name))
  const styles = ['rdoc-markup.css', 'page.css']
    .map((file) => readFileSync(builtPath(`browser/${file}`), 'utf8'))
    .join('')
  return standalonePage(body, document, { title, styles, unsafe: flags.unsafe })
}

/** Writes a page as its flags ask. */
export async function render(wanted: Target, page: Page): Promise<string> {
  const target = wanted === 'ansi' && !wantsColor(page.flags) ? 'text' : wanted
  const output = await write(page.document, target, await optionsFor(target, page))
  return page.flags.standalone ? asWholePage(output, page) : output
}
