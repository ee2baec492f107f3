import { fstatSync } from 'node:fs'
import type { ToAnsiOptions } from '@rdoc-markup/to-ansi'
import type { Flags } from './flags.js'

/** Asking `process.stdout` sets up a stream, which takes as long as converting a page. Only a device can be a terminal. */
function isTerminal(): boolean {
  return fstatSync(1, { bigint: true }).isCharacterDevice() && process.stdout.isTTY === true
}

const FORCED_DEPTHS = new Map<string, ToAnsiOptions['colors']>([
  ['2', 256],
  ['3', 'truecolor'],
])

export function writesToTerminal(flags: Flags): boolean {
  return flags.output === undefined && flags['out-dir'] === undefined && isTerminal()
}

export function forcesColor(): boolean {
  return !['', '0', 'false'].includes(process.env.FORCE_COLOR ?? '')
}

export function wantsColor({ color, to }: Flags): boolean {
  if (color !== 'auto') return color === 'always'
  const { FORCE_COLOR, NO_COLOR, TERM } = process.env
  // As in Node itself, FORCE_COLOR goes before NO_COLOR.
  if (FORCE_COLOR) return forcesColor()
  return !NO_COLOR && (to === 'ansi' || TERM !== 'dumb')
}

export function widthOf(flags: Flags): number | undefined {
  return flags.width ?? ((writesToTerminal(flags) && process.stdout.columns) || undefined)
}

/** Exact colours suit one background only. Where that is not known, the terminal's own palette is the safe choice. */
export function paletteOf(flags: Flags): Pick<ToAnsiOptions, 'colors' | 'background'> {
  const { FORCE_COLOR = '', COLORFGBG = '', COLORTERM = '', TERM = '' } = process.env
  const index = /;(\d+)$/.exec(COLORFGBG)?.[1]
  const background =
    flags.background ?? (index === undefined ? undefined : index === '7' || index === '15' ? 'light' : 'dark')
  if (background === undefined) return { colors: 16 }
  const detected = /truecolor|24bit/.test(COLORTERM) ? 'truecolor' : TERM.includes('256') ? 256 : 16
  return { background, colors: FORCED_DEPTHS.get(FORCE_COLOR) ?? detected }
}
