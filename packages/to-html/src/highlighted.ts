import type { CodeToken, HighlightedCode, TokenStyle } from '@rdoc-markup/markup'
import { escapeHtml } from './escape.js'

function fontOf(style: TokenStyle): string {
  return (style.bold ? ';font-weight:bold' : '') + (style.italic ? ';font-style:italic' : '')
}

/** CSS that follows the page's `color-scheme`. The first colour is for browsers without `light-dark()`. */
export function tokenCss({ light, dark }: CodeToken): string | undefined {
  if (!light) return undefined
  const color = light.color ?? 'inherit'
  const both = dark?.color && dark.color !== color && light.color ? `;color:light-dark(${color},${dark.color})` : ''
  return `color:${color}${both}${fontOf(light)}`
}

function tokenHtml(token: CodeToken): string {
  const css = tokenCss(token)
  return css ? `<span style="${escapeHtml(css)}">${escapeHtml(token.text)}</span>` : escapeHtml(token.text)
}

/** Highlighters cache by block, and a live preview renders the same blocks on every keystroke. */
const rendered = new WeakMap<HighlightedCode, string>()

export function highlightedHtml(code: HighlightedCode): string {
  const html = rendered.get(code) ?? code.lines.map((tokens) => tokens.map(tokenHtml).join('')).join('\n')
  rendered.set(code, html)
  return html
}
