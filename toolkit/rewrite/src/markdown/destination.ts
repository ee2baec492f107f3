import { type Image, type Link, relativeUrl } from '@rdoc-markup/markup'

function hasBalancedParentheses(url: string): boolean {
  return !/[()]/.test(url.replace(/\([^()]*\)/g, ''))
}

const percentEncoded = (character: string): string => `%${character.charCodeAt(0).toString(16).toUpperCase()}`

/**
 * What goes between a link's parentheses. `page` is the path of the page that holds it. A comment has none, since it
 * can be shown on any page, so its `link:` targets stay for RDoc to resolve.
 */
export function destinationOf({ url, target, fromRoot, ...link }: Link | Image, page: string | undefined): string {
  const needsRdoc = 'id' in link || (fromRoot && page === undefined)
  // One that would leave the root is written for its page already.
  const address = needsRdoc ? (target ?? url) : fromRoot && !url.startsWith('../') ? relativeUrl(page ?? '', url) : url
  // RDoc reads neither `<…>` nor a backslash here.
  return address.replace(hasBalancedParentheses(address) ? /[\\<> ]/g : /[\\<> ()]/g, percentEncoded)
}
