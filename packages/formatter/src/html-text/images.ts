import { isSafeUrl, type Node, walk } from '@rdoc-markup/markup'
import { attributeOf, type Tag, tagsAndText } from './tags.js'

export interface ShownImage {
  url: string
  /** The URL starts at the root of the documentation and not at the document. */
  fromRoot: boolean
}

function urlsOf(tag: Tag): string[] {
  if (tag.name === 'img') return [attributeOf(tag, 'src') ?? '']
  const candidates = tag.name === 'source' ? (attributeOf(tag, 'srcset')?.split(',') ?? []) : []
  return candidates.map((candidate) => candidate.trim().split(/\s/, 1).join(''))
}

/** The images that a node's HTML shows, each once and in order. Those in raw HTML are among them. */
export function shownImages(root: Node): ShownImage[] {
  const images = new Map<string, ShownImage>()
  const add = (url: string, fromRoot: boolean): void => {
    if (url !== '' && isSafeUrl(url)) images.set(`${fromRoot} ${url}`, { url, fromRoot })
  }
  const visit = (node: Node): void => {
    if (node.type === 'image') add(node.url, node.fromRoot === true)
    if (node.type !== 'htmlBlock' && node.type !== 'htmlInline') return
    for (const tag of tagsAndText(node.value))
      if (typeof tag !== 'string') for (const url of urlsOf(tag)) add(url, false)
  }
  visit(root)
  walk(root, visit)
  return [...images.values()]
}
