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
      const url = node.type === 'link' ? this.#outputUrl(node, place) : undefined
      if (node.type !== 'link' || url === undefined) return
      Object.assign(node, { url, fromRoot: undefined, labelOnly: undefined })
    })
  }

  #outputUrl(link: Link, from: string): string | undefined {
    const isReference = link.url.startsWith('rdoc-ref:')
    if (!isReference && hasScheme(link.url)) return undefined
    const [typed = '', fragment] = link.url.replace(/^rdoc-ref:/, '').split(isReference ? '@' : '#')
    const path = decodeUrl(typed)
    const isLegacy = isReference || fragment?.startsWith('label-')
    const anchor =
      fragment === undefined
        ? ''
        : `#${isLegacy ? this.#anchorOf(decodeAnchor(fragment.replace(/^label-/, ''))) : fragment}`
    if (path === '') return isReference ? anchor : undefined
    const beside = link.fromRoot ? undefined : this.#byPlace.get(pathBeside(from, path))
    const output =
      beside ?? (isReference || link.fromRoot ? this.#fromRoot(path) : this.#byPlace.get(path.replace(/^\//, '')))
    return output === undefined ? undefined : encodeURI(relativeUrl(from, output)) + anchor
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
