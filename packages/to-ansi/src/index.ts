// `inline-layout.ts` renders a paragraph's text, `wrap.ts` breaks it into lines by the widths of `measure.ts`, and `ToText` lays
// out the blocks. `ToAnsi` and `ToBs` only add their ways of showing a style.
export type { ToTextOptions } from './inline-layout.js'
export type { ColorDepth } from './sgr.js'
export { type Color, defaultTheme, type TextStyle, type Theme } from './theme.js'
export { ToAnsi, type ToAnsiOptions } from './to-ansi.js'
export { ToBs } from './to-bs.js'
export { ToText } from './to-text.js'
