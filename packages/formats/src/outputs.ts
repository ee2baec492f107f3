import { ToLabel, ToTableOfContents } from '@rdoc-markup/formatter'
import { type Document, printable } from '@rdoc-markup/markup'
import type { ToAnsiOptions } from '@rdoc-markup/to-ansi'
import { ToHtml, type ToHtmlOptions } from '@rdoc-markup/to-html'
import type { ToMarkdownOptions } from '@rdoc-markup/to-markdown'
import type { ToRdocOptions } from '@rdoc-markup/to-rdoc'
import { INPUTS, rowOfPath } from './inputs.js'

/** The options of all formatters together. Each takes what it knows. */
export type WriteOptions = ToHtmlOptions & ToAnsiOptions & ToMarkdownOptions & ToRdocOptions

interface Output {
  /** In lower case. The first is the one that new files get. Where rows share one, it names the earlier row. */
  endings: readonly [string, ...string[]]
  /** It imports its formatter when it is called, unless that is small. */
  write(document: Document, options: WriteOptions): string | Promise<string>
}

/** The formats that can be written. */
export const OUTPUTS = {
  html: {
    endings: ['.html', '.htm'],
    async write(document, { store, ...options }) {
      if (!store) return new ToHtml(options).convert(document)
      const { ToHtmlCrossref } = await import('@rdoc-markup/to-html/crossref')
      return new ToHtmlCrossref({ ...options, store }).convert(document)
    },
  },
  text: {
    endings: ['.txt'],
    write: async (document, options) => new (await import('@rdoc-markup/to-ansi')).ToText(options).convert(document),
  },
  ansi: {
    endings: ['.txt'],
    write: async (document, options) => new (await import('@rdoc-markup/to-ansi')).ToAnsi(options).convert(document),
  },
  bs: {
    endings: ['.txt'],
    write: async (document, options) => new (await import('@rdoc-markup/to-ansi')).ToBs(options).convert(document),
  },
  rdoc: {
    endings: INPUTS.rdoc.endings,
    write: async (document, options) => new (await import('@rdoc-markup/to-rdoc')).ToRdoc(options).convert(document),
  },
  markdown: {
    endings: INPUTS.markdown.endings,
    write: async (document, options) =>
      new (await import('@rdoc-markup/to-markdown')).ToMarkdown(options).convert(document),
  },
  snippet: {
    endings: ['.html'],
    write: async (document, { typography }) =>
      new (await import('@rdoc-markup/to-html/snippet')).ToHtmlSnippet({ typography }).convert(document),
  },
  label: { endings: ['.txt'], write: (document) => `${new ToLabel().convert(document)}\n` },
  toc: { endings: ['.txt'], write: contentsOf },
  json: { endings: ['.json'], write: (document) => `${JSON.stringify(document)}\n` },
} as const satisfies Record<string, Output>

export type OutputName = keyof typeof OUTPUTS

function contentsOf(document: Document): string {
  const entries = new ToTableOfContents().convert(document)
  return entries.map(({ level, text, id }) => `${'  '.repeat(level - 1)}${printable(text)}\t#${id}\n`).join('')
}

export function outputOfPath(path: string): OutputName | undefined {
  return rowOfPath(OUTPUTS, path)
}

export async function write(document: Document, name: OutputName, options: WriteOptions): Promise<string> {
  const output: Output = OUTPUTS[name]
  return output.write(document, options)
}
