import {
  type CodeToken,
  type Document,
  expectOptional,
  expectType,
  type HighlightedCode,
  walk,
  wrongArgument,
} from '@rdoc-markup/markup'
import type { Prism } from '@rdoc-markup/prism'
import {
  createHighlighterCore,
  type HighlighterCore,
  type LanguageRegistration,
  type ThemeRegistration,
} from 'shiki/core'
import { createJavaScriptRegexEngine } from 'shiki/engine/javascript'
import type { HighlighterOptions, LoadingHighlighter, ThemeChoice } from './options.js'
import { pairThemes, type StylePair } from './paired-theme.js'

type Loaders<Loaded> = Record<string, (() => Promise<{ default: Loaded }>) | undefined>

/** Where grammars, themes and Prism come from, which differs between Node and the browser bundle. */
export interface Resources {
  languages: Loaders<LanguageRegistration[]>
  themes: Loaders<ThemeRegistration>
  prism(): Promise<Prism>
}

const DEFAULT_LANGUAGES = ['ruby', 'c', 'shell', 'rbs']
const DEFAULT_THEME = { light: 'github-light', dark: 'github-dark' }
/** Grammars are regular expressions, and can take far more than linear time on a long line. */
const LONGEST_LINE = 400
const LONGEST_BLOCK = 100_000
const MOST_CACHED_LENGTH = 2_000_000

function loaderFor<Loaded>(loaders: Loaders<Loaded>, name: string): Loaders<Loaded>[string] {
  return Object.hasOwn(loaders, name) ? loaders[name] : undefined
}

async function loadTheme(choice: ThemeChoice, resources: Resources): Promise<ThemeRegistration> {
  if (typeof choice === 'object' && choice !== null) return choice
  const loader = loaderFor(resources.themes, choice)
  if (!loader)
    throw wrongArgument('options.theme', `a theme or the name of one, such as ${DEFAULT_THEME.light}`, choice)
  return (await loader()).default
}

/** Ruby's grammar brings a dozen others for its heredocs, which would triple the time to start. */
function withoutHeredocLanguages(grammars: LanguageRegistration[]): LanguageRegistration[] {
  const own = grammars.at(-1)
  return own?.name === 'ruby' ? [{ ...own, embeddedLangs: [] }] : grammars
}

class ShikiHighlighter implements LoadingHighlighter {
  readonly #shiki: HighlighterCore
  readonly #pairs: Map<string, StylePair>
  readonly #resources: Resources
  #guess: HighlighterOptions['guess']
  #loaded = new Set<string>()
  readonly #cache = new Map<string, HighlightedCode | undefined>()
  #cachedLength = 0

  constructor(
    shiki: HighlighterCore,
    pairs: Map<string, StylePair>,
    resources: Resources,
    guess: HighlighterOptions['guess'],
  ) {
    this.#shiki = shiki
    this.#pairs = pairs
    this.#resources = resources
    this.#guess = guess
  }

  async load(langs: readonly (string | object)[]): Promise<void> {
    if (!Array.isArray(langs)) throw wrongArgument('langs', 'an array', langs)
    const wanted = langs.filter((lang) => typeof lang !== 'string' || !this.#loaded.has(lang.toLowerCase()))
    const grammars = (await Promise.all(wanted.map((lang) => this.#grammarsFor(lang)))).flat()
    if (grammars.length === 0) return
    await this.#shiki.loadLanguage(grammars)
    const loaded = new Set(this.#shiki.getLoadedLanguages())
    if (loaded.has('ruby') && !this.#guess) {
      // RDoc's rule for code without a language: it is Ruby if Ruby's parser accepts it.
      const prism = await this.#resources.prism()
      this.#guess = (code) => prism.languageOf(code)
    }
    this.#loaded = loaded
    this.#clearCache()
  }

  loadFor(document: Document): Promise<void> {
    const langs = new Set<string>(document.signatures.length > 0 ? ['rbs'] : [])
    if (document.directives.some(({ name }) => name === 'call-seq')) langs.add('ruby')
    walk(document, (node) => {
      if (node.type === 'verbatim') langs.add(node.language ?? (this.#guess ? this.#guess(node.value) : 'ruby') ?? '')
    })
    return this.load([...langs])
  }

  highlight(code: string, language: string | undefined): HighlightedCode | undefined {
    if (code.length > LONGEST_BLOCK) return undefined
    const key = `${language ?? ''}\n${code}`
    if (this.#cache.has(key)) return this.#cache.get(key)
    const name = (language ?? this.#guess?.(code))?.toLowerCase()
    const highlighted = name !== undefined && this.#loaded.has(name) ? this.#tokenize(code, name) : undefined
    if (this.#cachedLength > MOST_CACHED_LENGTH) this.#clearCache()
    this.#cache.set(key, highlighted)
    this.#cachedLength += key.length
    return highlighted
  }

  async #grammarsFor(lang: string | object): Promise<LanguageRegistration[]> {
    if (typeof lang !== 'string') return [lang].flat() as LanguageRegistration[]
    return withoutHeredocLanguages((await loaderFor(this.#resources.languages, lang.toLowerCase())?.())?.default ?? [])
  }

  #tokenize(code: string, language: string): HighlightedCode {
    const lines = this.#shiki.codeToTokensBase(code, {
      lang: language,
      theme: 'paired',
      tokenizeMaxLineLength: LONGEST_LINE,
      tokenizeTimeLimit: 0,
    })
    return { language, lines: lines.map((line) => this.#toTokens(line)) }
  }

  /** Neighbours that look the same become one token. */
  #toTokens(line: { content: string; color?: string }[]): CodeToken[] {
    const tokens: CodeToken[] = []
    for (const { content, color = '' } of line) {
      const pair = this.#pairs.get(color)
      const last = tokens.at(-1)
      if (last && last.light === pair?.light) last.text += content
      else tokens.push({ text: content, light: pair?.light, dark: pair?.dark })
    }
    return tokens
  }

  #clearCache(): void {
    this.#cache.clear()
    this.#cachedLength = 0
  }
}

export async function createHighlighterFrom(
  resources: Resources,
  options: HighlighterOptions = {},
): Promise<LoadingHighlighter> {
  expectType('options', options, 'object')
  expectOptional('options.guess', options.guess, 'function')
  const { langs = DEFAULT_LANGUAGES, theme = DEFAULT_THEME } = options
  const { light, dark } =
    typeof theme === 'object' && theme !== null && 'light' in theme && 'dark' in theme
      ? theme
      : { light: theme, dark: theme }
  const paired = pairThemes(
    ...(await Promise.all([loadTheme(light as ThemeChoice, resources), loadTheme(dark as ThemeChoice, resources)])),
  )
  const engine = createJavaScriptRegexEngine({ forgiving: true })
  const shiki = await createHighlighterCore({ themes: [paired.theme], langs: [], engine, warnings: false })
  const highlighter = new ShikiHighlighter(shiki, paired.pairs, resources, options.guess)
  await highlighter.load(langs)
  return highlighter
}
