import type { LoadingHighlighter } from '@rdoc-markup/highlight/options'
import { cSpans, RubySpans, type Span, type SpanKind, shellSpans } from '@rdoc-markup/highlight/spans'
import type { Prism } from '@rdoc-markup/prism'
import { escapeHtml } from '@rdoc-markup/to-html'
import type { Code } from '../members.js'
import type { SiteTools } from '../site.js'
import { Html } from './template.js'

interface Highlighted {
  language: string
  html: Html
}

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

const SHELL_NAMES = ['sh', 'bash', 'zsh', 'shell', 'console', 'shell-session']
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

/** Highlights Ruby, C and shell commands, which are nearly all of a site's code, without a grammar. */
export class Colours {
  /** For the other languages. It is slow to load, and most projects never need it. */
  grammars: LoadingHighlighter | undefined
  readonly #tools: SiteTools
  readonly #prism: Prism
  /** By each name that a language has. */
  readonly #languages: Map<string, (code: string) => Span[]>
  readonly #prepared = new WeakMap<Code, Highlighted | undefined>()

  constructor(tools: SiteTools) {
    this.#tools = tools
    this.#prism = tools.prism()
    const ruby = new RubySpans(this.#prism)
    const rubySpans = (code: string): Span[] => ruby.of(code)
    this.#languages = new Map(Object.entries({ ruby: rubySpans, rb: rubySpans, c: cSpans }))
    for (const name of SHELL_NAMES) this.#languages.set(name, shellSpans)
  }

  /** Highlights the code of many pages ahead, because Prism's guard against hanging is costly for each call alone. */
  async prepare(blocks: readonly Code[]): Promise<void> {
    const length = blocks.reduce((sum, { value }) => sum + value.length, 0)
    const results = this.#prism.batch(length, () => blocks.map((code) => this.highlight(code)))
    for (const [index, code] of blocks.entries()) this.#prepared.set(code, results[index])
    const languages = new Set(blocks.flatMap(({ language }) => language?.toLowerCase() ?? []))
    const others = [...languages].filter((name) => !this.#languages.has(name) && !PLAIN_LANGUAGES.has(name))
    if (others.length === 0) return
    this.grammars ??= await this.#tools.loadHighlighter()
    await this.grammars.load(others)
  }

  /** It gives nothing for prose, or for a language that needs a grammar. */
  highlight(code: Code): Highlighted | undefined {
    if (this.#prepared.has(code)) return this.#prepared.get(code)
    const language = code.language?.toLowerCase() ?? this.#prism.languageOf(code.value) ?? ''
    const spansOf = this.#languages.get(language)
    return spansOf && { language, html: spansHtml(code.value, spansOf(code.value)) }
  }
}
