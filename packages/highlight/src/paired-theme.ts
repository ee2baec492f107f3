// shiki tokenizes once for each theme. We give it one made-up theme instead, whose "colours" are indexes into a
// table of light and dark styles, and so do the slow part once.
import type { CodeToken, TokenStyle } from '@rdoc-markup/markup'
import type { ThemeRegistration } from 'shiki/core'

export type StylePair = Pick<CodeToken, 'light' | 'dark'>

function stylesBySelector(theme: ThemeRegistration): Map<string, TokenStyle> {
  const styles = new Map<string, TokenStyle>()
  for (const { scope = [], settings } of theme.tokenColors ?? theme.settings ?? []) {
    const { foreground, fontStyle } = settings ?? {}
    const font = fontStyle !== undefined && { bold: fontStyle.includes('bold'), italic: fontStyle.includes('italic') }
    for (const selector of [scope].flat().flatMap((list) => list.split(','))) {
      styles.set(selector.trim(), {
        ...styles.get(selector.trim()),
        ...(foreground && { color: fullColor(foreground) }),
        ...font,
      })
    }
  }
  return styles
}

function fullColor(color: string): string {
  return (color.length < 6 ? color.replace(/\w/g, '$&$&') : color).slice(0, 7).toLowerCase()
}

/** What a theme gives a selector: its own rule on top of those for the broader scopes, as in TextMate. */
function styleFor(selector: string, styles: Map<string, TokenStyle>): TokenStyle {
  const parts = selector.slice(selector.lastIndexOf(' ') + 1).split('.')
  const broader = parts.map((_, index) => styles.get(parts.slice(0, index + 1).join('.')))
  return Object.assign({}, ...broader, styles.get(selector))
}

/** Text in a theme's ordinary colour is left to the page or the terminal. */
function isPlain({ color, bold, italic }: TokenStyle, theme: ThemeRegistration): boolean {
  const ordinary = theme.fg ?? theme.colors?.['editor.foreground'] ?? ''
  return !bold && !italic && (color === undefined || color === fullColor(ordinary))
}

export function pairThemes(
  lightTheme: ThemeRegistration,
  darkTheme: ThemeRegistration,
): { theme: ThemeRegistration; pairs: Map<string, StylePair> } {
  const [lightStyles, darkStyles] = [stylesBySelector(lightTheme), stylesBySelector(darkTheme)]
  const colors = new Map<string, string>()
  const pairs = new Map<string, StylePair>()
  const selectors = [...new Set([...lightStyles.keys(), ...darkStyles.keys()])].filter((selector) => selector !== '')
  const settings = selectors.map((scope) => {
    const pair = { light: styleFor(scope, lightStyles), dark: styleFor(scope, darkStyles) }
    const key = JSON.stringify(pair)
    const isPlainPair = isPlain(pair.light, lightTheme) && isPlain(pair.dark, darkTheme)
    const foreground = isPlainPair ? '#000000' : (colors.get(key) ?? `#${String(colors.size + 1).padStart(6, '0')}`)
    if (!isPlainPair && !colors.has(key)) {
      colors.set(key, foreground)
      pairs.set(foreground, pair)
    }
    return { scope, settings: { foreground } }
  })
  return { theme: { name: 'paired', fg: '#000000', bg: '#ffffff', settings }, pairs }
}
