// Highlights Ruby, C and shell commands, which are nearly all of a site's code, without a grammar.
import { cSpans, RubySpans, type Span, type SpanKind, shellSpans } from '@rdoc-markup/highlight/spans'
import type { Prism } from '@rdoc-markup/prism'
import { escapeHtml } from '@rdoc-markup/to-html'
import type { Code } from '../members.js'

export interface Painted {
  language: string
  html: string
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

const RUBY_NAMES = ['ruby', 'rb']
const SHELL_NAMES = ['sh', 'bash', 'zsh', 'shell', 'console', 'shell-session']

export const canPaint = (language: string): boolean => [...RUBY_NAMES, 'c', ...SHELL_NAMES].includes(language)

function spansHtml(code: string, spans: Span[]): string {
  let text = ''
  let done = 0
  for (const { kind, start, end } of spans) {
    text += `${escapeHtml(code.slice(done, start))}<span class="${CLASSES[kind]}">${escapeHtml(code.slice(start, end))}</span>`
    done = end
  }
  return text + escapeHtml(code.slice(done))
}

/** One result for each block. Prose has none, and neither has a language that needs a grammar. */
export function paintAll(blocks: readonly Code[], prism: Prism): (Painted | undefined)[] {
  const ruby = new RubySpans(prism)
  const paint = ({ value, language: named }: Code): Painted | undefined => {
    const language = named?.toLowerCase() ?? prism.languageOf(value) ?? ''
    if (!canPaint(language)) return undefined
    const spans = RUBY_NAMES.includes(language) ? ruby.of(value) : language === 'c' ? cSpans(value) : shellSpans(value)
    return { language, html: spansHtml(value, spans) }
  }
  const length = blocks.reduce((sum, { value }) => sum + value.length, 0)
  return prism.batch(length, () => blocks.map(paint))
}
