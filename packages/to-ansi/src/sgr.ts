import { wrongArgument } from '@rdoc-markup/markup'
import type { TextStyle } from './theme.js'

/** How many colours the terminal has. */
export type ColorDepth = 16 | 256 | 'truecolor'

type Rgb = [red: number, green: number, blue: number]

const NAMES = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white']
const DIM = 2
const FLAGS = [
  ['bold', 1],
  ['dim', DIM],
  ['italic', 3],
  ['underline', 4],
  ['inverse', 7],
  ['strike', 9],
] as const

function nearestOf256(rgb: Rgb): number {
  const [red, green, blue] = rgb.map((level) =>
    level < 48 ? 0 : level < 115 ? 1 : Math.floor((level - 35) / 40),
  ) as Rgb
  const isGrey = Math.max(...rgb) - Math.min(...rgb) < 24
  if (isGrey) return 232 + Math.min(23, Math.max(0, Math.round((rgb[1] - 8) / 10)))
  return 16 + 36 * red + 6 * green + blue
}

/** Plain red, blue and magenta are too dark for text on black. Bright red, cyan and bright magenta stand in for them. */
const READABLE_TEXT = new Map([
  [1, 91],
  [4, 36],
  [5, 95],
])

/** By hue alone, because the terminal's palette decides how light each colour is. */
function nearestOf16(rgb: Rgb, base: number): number {
  const [most, least] = [Math.max(...rgb), Math.min(...rgb)]
  // Grey text is dimmed, because bright black is all but invisible in some dark palettes.
  const grey = base === 30 ? DIM : base + 60
  if (most - least < 40) return most > 80 && most < 180 ? grey : base + 9
  const hue = rgb.reduce((index, level, bit) => (level > (most + least) / 2 ? index + (1 << bit) : index), 0)
  return (base === 30 && READABLE_TEXT.get(hue)) || base + hue
}

function colorCode(color: string, base: 30 | 40, depth: ColorDepth): string {
  if (/^#[\da-f]{6}/i.test(color)) {
    const rgb = [1, 3, 5].map((at) => Number.parseInt(color.slice(at, at + 2), 16)) as Rgb
    if (depth === 16) return String(nearestOf16(rgb, base))
    return depth === 256 ? `${base + 8};5;${nearestOf256(rgb)}` : `${base + 8};2;${rgb.join(';')}`
  }
  const index = NAMES.indexOf(
    String(color)
      .replace(/^bright/, '')
      .toLowerCase(),
  )
  if (index < 0) throw wrongArgument('A colour in options.theme', `#rrggbb or one of ${NAMES.join(', ')}`, color)
  return String(base + index + (color.startsWith('bright') ? 60 : 0))
}

/** The sequence that switches a style on, or nothing if it is plain. */
export function sgr(style: TextStyle, depth: ColorDepth): string {
  const codes = FLAGS.filter(([flag]) => style[flag]).map(([, code]) => String(code))
  if (style.color) codes.push(colorCode(style.color, 30, depth))
  if (style.background) codes.push(colorCode(style.background, 40, depth))
  return codes.length > 0 ? `\x1b[${codes.join(';')}m` : ''
}
