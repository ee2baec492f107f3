import type { LoadingHighlighter } from '@rdoc-markup/highlight/options'
import { cSpans, RubySpans, type Span, type SpanKind } from '@rdoc-markup/highlight/spans'
import { type Document, walk } from '@rdoc-markup/markup'
import { nodePrism } from '@rdoc-markup/node/prism'
import type { Prism } from '@rdoc-markup/prism'
import { escapeHtml } from '@rdoc-markup/to-html'
import { Html } from './template.js'

/** As in `styles/code.css`. */
const CLASSES: Record<SpanKind, string> = {
  keyword: 'k',
  string: 's',
  comment: 'c',
  literal: 'l',
  constant: 'n',
  definition: 'd',
  variable: 'v',
}

const OWN_LANGUAGES = new Map<string, 'ruby' | 'c'>([
  ['ruby', 'ruby'],
  ['rb', 'ruby'],
  ['c', 'c'],
])
const PLAIN_LANGUAGES = new Set(['text', 'txt', 'plain', 'plaintext', 'rdoc'])

function spansHtml(code: string, spans: Span[]): Html {
  let text = ''
  let done = 0
  for (const { kind, start, end } of spans) {
    text += `${escapeHtml(code.slice(done, start))}<span class="${CLASSES[kind]}">${escapeHtml(code.slice(start, end))}</span>`
    done = end
  }
  return new Html(text + escapeHtml(code.slice(done)))
}

/** Highlights Ruby and C, which are nearly all of a site's code, without a grammar. */
export class Colours {
  /** For the other languages. It is slow to load, and most projects never need it. */
  grammars: LoadingHighlighter | undefined
  readonly #prism: Prism
  readonly #ruby: RubySpans

  static async load(): Promise<Colours> {
    return new Colours(await nodePrism())
  }

  private constructor(prism: Prism) {
    this.#prism = prism
    this.#ruby = new RubySpans(prism)
  }

  async loadGrammarsFor(documents: readonly Document[]): Promise<void> {
    const languages = new Set<string>()
    for (const document of documents) {
      walk(document, (node) => {
        if (node.type === 'verbatim' && node.language) languages.add(node.language.toLowerCase())
      })
    }
    const others = [...languages].filter((name) => !OWN_LANGUAGES.has(name) && !PLAIN_LANGUAGES.has(name))
    if (others.length === 0) return
    const { createHighlighter } = await import('@rdoc-markup/node/highlight')
    this.grammars ??= await createHighlighter({ langs: [], guess: () => undefined })
    await this.grammars.load(others)
  }

  /** Code that names no language is Ruby if it parses, as in RDoc. It gives nothing for other languages. */
  highlight(code: string, named: string | undefined): { language: string; html: Html } | undefined {
    const language = OWN_LANGUAGES.get(named?.toLowerCase() ?? (this.#prism.parses(code) ? 'ruby' : ''))
    return language && { language, html: spansHtml(code, language === 'c' ? cSpans(code) : this.#ruby.of(code)) }
  }
}
