import type { Image, Link } from '@rdoc-markup/markup'
import { textOf } from '@rdoc-markup/markup'
import { bareLink, IMAGE_SCHEME, labelledLink } from '@rdoc-markup/markup/syntax'

/** The target as it was typed, unless the node has been changed since. */
export function typedTarget(node: Link | Image): string | undefined {
  if (node.target === undefined) return undefined
  const read = node.bare ? bareLink(node.target) : labelledLink(node.target, [])
  const isSame = read.type === node.type && read.url === node.url && (!node.bare || textOf(read) === textOf(node))
  return isSame ? node.target : undefined
}

export function linkTarget(node: Link): string {
  if (node.url.startsWith('#') && node.id !== undefined) return `rdoc-label:${node.url.slice(1)}:${node.id}`
  const target = node.fromRoot ? `link:${node.url}` : node.url
  const read = labelledLink(target, [])
  // An empty fragment keeps a link to a picture a link.
  return target === '' || read.type === 'image' || read.labelOnly ? `${target}#` : target
}

export function imageTarget({ url }: Image, alt: string | undefined): string {
  return IMAGE_SCHEME + url.replace(/:(?!\/)|[\s\]]/g, encodeURIComponent) + (alt ? `:${alt}` : '')
}
