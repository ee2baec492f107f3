import { type Image, type Inline, isSafeUrl, type Link, pagePath, relativeUrl } from '@rdoc-markup/markup'
import type { ToHtmlOptions } from './options.js'

const SOURCE_FILE = /\.(?:rb|rdoc|md)$/i

/** What goes into `href` or `src`, or nothing if the URL is not safe. */
export function urlFor(node: Link | Image, options: ToHtmlOptions): string | undefined {
  let { url } = node
  if (node.fromRoot) url = relativeUrl(options.fromPath ?? '', url)
  else if (node.type === 'link' && !node.bare && options.pageLinks !== false) url = generatedPage(url)
  return options.unsafe || isSafeUrl(url) ? url : undefined
}

function generatedPage(url: string): string {
  if (/^(?:https?:|\/\/)/i.test(url)) return url
  const hash = url.indexOf('#')
  const file = hash < 0 ? url : url.slice(0, hash)
  return SOURCE_FILE.test(file) ? pagePath(file) + url.slice(file.length) : url
}

/** A link's label, where RDoc shows `*1` and `^1` as `1`. */
export function shownLabel({ children, target }: Link): Inline[] {
  const [only] = children
  if (children.length !== 1 || only?.type !== 'text' || target === undefined || !/^[*^]\d+$/.test(only.value))
    return children
  return [{ ...only, value: only.value.slice(1) }]
}
