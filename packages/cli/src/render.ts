// One function for each `--to`. Whatever is heavy is imported by the function that needs it.
import {
  type CrossReferenceOptions,
  type Document,
  type FormatterOptions,
  type Highlighter,
  printable,
  type Resolver,
  ToLabel,
  ToRdoc,
  ToTableOfContents,
  type WarningHandler,
  walk,
} from '@rdoc-markup/markup'
import { ToHtml, ToHtmlCrossref, ToHtmlSnippet } from '@rdoc-markup/to-html'
import type { LoadingHighlighter } from 'rdoc-markup/highlight'
import type { Flags, Target } from './flags.js'
import { paletteOf, wantsColor, widthOf } from './terminal.js'

/** A document on its way out. */
export interface Page {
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

async function highlighterFor({ document, flags }: Page): Promise<Highlighter | undefined> {
  let hasCode = document.signatures.length > 0 || document.directives.some(({ name }) => name === 'call-seq')
  walk(document, (node) => {
    hasCode ||= node.type === 'verbatim'
  })
  if (!hasCode || flags['no-highlight']) return undefined
  highlighter ??= import('rdoc-markup/highlight').then(({ createHighlighter }) => createHighlighter({ langs: [] }))
  const loaded = await highlighter
  await loaded.loadFor(document)
  return loaded
}

function sharedOptions({ flags, store, context, onWarning }: Page): FormatterOptions & CrossReferenceOptions {
  return { signatures: true, store, context, baseUrl: flags['base-url'], onWarning }
}

async function html(page: Page): Promise<string> {
  const { flags, store, document } = page
  const isWholePage = flags.standalone || flags.serve
  const options = {
    ...sharedOptions(page),
    pipe: flags.pipe,
    fromPath: page.place,
    unsafe: flags.unsafe,
    typography: !flags['no-typography'],
    // These outputs stand among the source files, not among RDoc's generated pages.
    pageLinks: !isWholePage && flags['out-dir'] === undefined,
    highlighter: isWholePage || flags.highlight ? await highlighterFor(page) : undefined,
  }
  const body = (store ? new ToHtmlCrossref({ ...options, store }) : new ToHtml(options)).convert(document)
  return flags.standalone ? (await import('./standalone.js')).standalonePage(body, page) : body
}

async function layOut(page: Page, name: 'ToText' | 'ToBs'): Promise<string> {
  const formatters = await import('@rdoc-markup/to-ansi')
  return new formatters[name]({ ...sharedOptions(page), width: widthOf(page.flags) }).convert(page.document)
}

async function ansi(page: Page): Promise<string> {
  const { flags, document } = page
  if (!wantsColor(flags)) return layOut(page, 'ToText')
  const [{ ToAnsi }, highlighter] = await Promise.all([import('@rdoc-markup/to-ansi'), highlighterFor(page)])
  return new ToAnsi({
    ...sharedOptions(page),
    ...paletteOf(flags),
    width: widthOf(flags),
    hyperlinks: flags.hyperlinks,
    highlighter,
  }).convert(document)
}

async function markdown(page: Page): Promise<string> {
  const { ToMarkdown } = await import('@rdoc-markup/to-markdown')
  const { unsafe, 'code-language': codeLanguage, 'definition-lists': definitionLists } = page.flags
  return new ToMarkdown({
    ...sharedOptions(page),
    unsafe,
    codeLanguage,
    definitionLists,
    fromPath: page.place,
  }).convert(page.document)
}

function contents({ document }: Page): string {
  const entries = new ToTableOfContents().convert(document)
  return entries.map(({ level, text, id }) => `${'  '.repeat(level - 1)}${printable(text)}\t#${id}\n`).join('')
}

export const RENDERERS: Record<Target, (page: Page) => string | Promise<string>> = {
  html,
  ansi,
  markdown,
  text: (page) => layOut(page, 'ToText'),
  bs: (page) => layOut(page, 'ToBs'),
  rdoc: (page) => new ToRdoc({ ...sharedOptions(page), width: page.flags.width }).convert(page.document),
  snippet: ({ document, flags }) => new ToHtmlSnippet({ typography: !flags['no-typography'] }).convert(document),
  label: ({ document }) => `${new ToLabel().convert(document)}\n`,
  toc: contents,
  json: ({ document }) => `${JSON.stringify(document)}\n`,
}
