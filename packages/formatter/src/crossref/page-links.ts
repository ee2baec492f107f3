import {
  type Document,
  decodeAnchor,
  decodeUrl,
  hasScheme,
  type Link,
  pagePath,
  pathBeside,
  relativeUrl,
  walk,
} from '@rdoc-markup/markup'
import { REFERENCE_SCHEME } from './candidates.js'

type Destination = Pick<Link, 'url' | 'fromRoot'>

function partsOf({ url }: Destination): { path: string; fragment: string | undefined; isReference: boolean } {
  const isReference = url.startsWith(REFERENCE_SCHEME)
  const [typed = '', fragment] = isReference ? url.slice(REFERENCE_SCHEME.length).split('@') : url.split('#')
  return { path: decodeUrl(typed), fragment, isReference }
}

/** Points the links between the documents of one batch at their outputs. Places are paths with forward slashes. */
export class PageLinks {
  /** Outputs by each name that a link may give their source: its place, its generated page, and its name alone. */
  readonly #byPlace = new Map<string, string>()
  readonly #byName = new Map<string, string>()

  readonly #anchorOf: (heading: string) => string

  constructor(anchorOf: (heading: string) => string) {
    this.#anchorOf = anchorOf
  }

  add(place: string, output: string): void {
    this.#byPlace.set(place, output).set(pagePath(place), output)
    const base = place.slice(place.lastIndexOf('/') + 1)
    for (const key of [base, base.replace(/(?<=.)\.[^.]*$/, '')])
      if (!this.#byName.has(key)) this.#byName.set(key, output)
  }

  rewrite(document: Document, place: string): void {
    walk(document, (node) => {
      const url = node.type === 'link' ? this.outputUrl(node, place) : undefined
      if (node.type !== 'link' || url === undefined) return
      Object.assign(node, { url, fromRoot: undefined, labelOnly: undefined })
    })
  }

  /** The output of the document that a link in the page at `from` means. */
  outputOf(link: Destination, from: string): string | undefined {
    const { path, isReference } = partsOf(link)
    if (path === '' || (!isReference && hasScheme(link.url))) return undefined
    const beside = link.fromRoot ? undefined : this.#byPlace.get(pathBeside(from, path))
    return beside ?? (isReference || link.fromRoot ? this.#fromRoot(path) : this.#byPlace.get(path.replace(/^\//, '')))
  }

  /** The way to that output, with the anchor that it has there. */
  outputUrl(link: Destination, from: string): string | undefined {
    const { path, fragment, isReference } = partsOf(link)
    const isLegacy = isReference || fragment?.startsWith('label-')
    const anchor =
      fragment === undefined
        ? ''
        : `#${isLegacy ? this.#anchorOf(decodeAnchor(fragment.replace(/^label-/, ''))) : fragment}`
    if (path === '') return isReference ? anchor : undefined
    const output = this.outputOf(link, from)
    if (output === undefined) return undefined
    return encodeURI(relativeUrl(from, output)).replace(/[#?]/g, encodeURIComponent) + anchor
  }

  /** RDoc's root may lie above the folder being converted, so leading folders are dropped until a place fits. */
  #fromRoot(path: string): string | undefined {
    const parts = path.split('/').slice(-20)
    for (let index = 0; index < parts.length; index++) {
      const output = this.#byPlace.get(parts.slice(index).join('/'))
      if (output !== undefined) return output
    }
    return this.#byName.get(path)
  }
}
