import { attributeOf } from './tags.js'

/** It cannot run past the next `<`, so the search is linear. */
const LINK_TAG = /<a\s[^<>]*>/gi
/** Other quoted values are matched too, so that an `href=` inside one is passed over. */
const HREF_OR_QUOTED = /\s(href)\s*=\s*(?:"[^"]*"|'[^']*'|[^\s>]*)|"[^"]*"|'[^']*'/gi

const urlOf = (typed: string): string => attributeOf({ name: 'a', isEnd: false, typed }, 'href') ?? ''

/** Where the links in raw HTML lead. */
export function linkedUrls(html: string): string[] {
  return Array.from(html.matchAll(LINK_TAG), ([typed]) => urlOf(typed))
}

/** Raw HTML whose links lead to new URLs. One for which `change` gives nothing stays as it was typed. */
export function withLinksChanged(html: string, change: (url: string) => string | undefined): string {
  return html.replace(LINK_TAG, (typed) => {
    const value = change(urlOf(typed))?.replace(/[&"<>]/g, (character) => `&#${character.charCodeAt(0)};`)
    if (value === undefined) return typed
    return typed.replace(HREF_OR_QUOTED, (found, href?: string) => (href ? ` href="${value}"` : found))
  })
}
