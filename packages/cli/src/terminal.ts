import type { ToAnsiOptions } from '@rdoc-markup/to-ansi'
import type { Flags } from './flags.js'

export function writesToTerminal(flags: Flags): boolean {
  return flags.output === undefined && flags['out-dir'] === undefined && process.stdout.isTTY === true
}

export function wantsColor({ color, to }: Flags): boolean {
  if (color !== 'auto') return color === 'always'
  return !process.env.NO_COLOR && (to === 'ansi' || process.env.TERM !== 'dumb')
}

export function widthOf(flags: Flags): number | undefined {
  return flags.width ?? ((writesToTerminal(flags) && process.stdout.columns) || undefined)
}

/** Exact colours suit one background only. Where that is not known, the terminal's own palette is the safe choice. */
export function paletteOf(flags: Flags): Pick<ToAnsiOptions, 'colors' | 'background'> {
  const { COLORFGBG = '', COLORTERM = '', TERM = '' } = process.env
  const index = /;(\d+)$/.exec(COLORFGBG)?.[1]
  const background =
    flags.background ?? (index === undefined ? undefined : index === '7' || index === '15' ? 'light' : 'dark')
  if (background === undefined) return { colors: 16 }
  return { background, colors: /truecolor|24bit/.test(COLORTERM) ? 'truecolor' : TERM.includes('256') ? 256 : 16 }
}
