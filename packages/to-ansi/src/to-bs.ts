import { clusterEnd, displayWidth } from './measure.js'
import type { TextStyle } from './theme.js'
import { ToText } from './to-text.js'

/** Text with bold and underline as overstrike, which `less` and other pagers show. */
export class ToBs extends ToText {
  /** @internal */
  protected override paint(text: string, { bold, italic, underline }: TextStyle): string {
    if (!bold && !italic && !underline) return text
    let struck = ''
    for (let at = 0; at < text.length; ) {
      const end = clusterEnd(text, at)
      const character = text.slice(at, end)
      // An underscore is one column wide, so a wider character is struck with itself, which keeps the layout exact.
      const under = bold || displayWidth(character) !== 1 ? character : '_'
      struck += character === ' ' ? character : `${under}\b${character}`
      at = end
    }
    return struck
  }
}
