import type { CodeToken, HighlightedCode } from '@rdoc-markup/markup'
import type { Element, ElementContent, Properties } from 'hast'
import { tokenCss } from './highlighted.js'

export type Parts = ElementContent[]

export const text = (value: string): ElementContent => ({ type: 'text', value })

export function element(tagName: string, children: Parts, properties: Properties = {}): Element {
  return {
    type: 'element',
    tagName,
    properties: Object.fromEntries(Object.entries(properties).filter(([, value]) => value !== undefined)),
    children,
  }
}

/** Puts `lead` at the start of the first paragraph, or before the blocks if they start with none. */
export function withLead(lead: Element, blocks: Parts): Parts {
  const [first] = blocks
  const parts = first?.type === 'element' && first.tagName === 'p' ? first.children : blocks
  parts.unshift(lead, text(' '))
  return blocks
}

export function highlightedHast({ lines }: HighlightedCode): Parts {
  const tokens = lines.flatMap((line, index): CodeToken[] => (index > 0 ? [{ text: '\n' }, ...line] : line))
  return tokens.map((token) => {
    const style = tokenCss(token)
    return style ? element('span', [text(token.text)], { style }) : text(token.text)
  })
}
