// The one answer to which page a link means. Sites, the checker, migrations and batches all ask here.
import { REFERENCE_SCHEME } from '@rdoc-markup/formatter/crossref'
import {
  type Document,
  decodeAnchor,
  decodeUrl,
  type Link,
  pagePath,
  pathBeside,
  relativeUrl,
  walk,
} from '@rdoc-markup/markup'
import { pageNames, pageReference } from '@rdoc-markup/store'
import { encodePath, localTarget, pathOf } from './addresses.js'

export type Destination = Pick<Link, 'url' | 'fromRoot'>

/** RDoc once kept its pages in these folders, and `link:` targets from then are still common. */
const OLD_LAYOUT = /^(?:classes|files)\//

/** The paths from the root that a link's path may mean, the likeliest first. `bases` are the files that it may be beside. */
export function readingsOf(path: string, fromRoot: boolean | undefined, bases: readonly string[]): string[] {
  const rooted = pathBeside('', path)
  if (fromRoot || path.startsWith('/')) return [rooted, rooted.replace(OLD_LAYOUT, '')]
  return [...new Set([...bases.map((base) => pathBeside(base, path)), rooted])]
}

/** What is being converted, for `PageIndex#urlAfter`. */
interface Conversion {
  /** Where a page goes. Links are made relative to these paths. */
  outputOf(path: string): string
  anchorOf(heading: string): string
}

/** Pages by every way in which a link may name them: as a file, as the HTML that RDoc makes of it, or with `rdoc-ref:`. */
export class PageIndex {
  readonly #byPlace = new Map<string, string>()
  readonly #byReference = new Map<string, string>()

  /** Each page has its path from the root, and the name that it is published under. */
  constructor(pages: readonly (readonly [path: string, name: string])[]) {
    for (const [path, name] of pages.toReversed())
      for (const place of [name, pagePath(path), pagePath(name), pathOf(pageReference(name))])
        this.#byPlace.set(place, path)
    for (const [path] of pages) this.#byPlace.set(path, path)
    const paths = new Map(pages.toReversed().map(([path, name]) => [name, path]))
    for (const [spelling, name] of pageNames(pages.map(([, name]) => name)))
      this.#byReference.set(spelling, paths.get(name) as string)
  }

  /** The path of the page that one of `readingsOf` means. */
  at(reading: string): string | undefined {
    return this.#byPlace.get(reading)
  }

  /** The path of the page that a link in the file at `from` means. */
  find({ url, fromRoot }: Destination, from: string): string | undefined {
    const isReference = url.startsWith(REFERENCE_SCHEME)
    const path = isReference
      ? decodeUrl(url.slice(REFERENCE_SCHEME.length).replace(/@.*/s, ''))
      : localTarget(url)?.path
    if (!path) return undefined
    const named = isReference ? this.#byReference.get(path) : undefined
    return named ?? readingsOf(path, fromRoot, [from]).flatMap((reading) => this.at(reading) ?? [])[0]
  }

  /** Where a link must lead once all the pages are converted, if it leads to one of them. */
  urlAfter(link: Destination, from: string, { outputOf, anchorOf }: Conversion): string | undefined {
    const isReference = link.url.startsWith(REFERENCE_SCHEME)
    const fragment = isReference ? link.url.split('@')[1] : localTarget(link.url)?.fragment
    const namesHeading = isReference || fragment?.startsWith('label-')
    const anchor =
      fragment === undefined
        ? ''
        : `#${namesHeading ? anchorOf(decodeAnchor(fragment.replace(/^label-/, ''))) : fragment}`
    if (link.url.startsWith(`${REFERENCE_SCHEME}@`)) return anchor
    const page = this.find(link, from)
    return page === undefined ? undefined : encodePath(relativeUrl(outputOf(from), outputOf(page))) + anchor
  }

  /** Gives a document's links those URLs. */
  redirect(document: Document, from: string, conversion: Conversion): void {
    walk(document, (node) => {
      const url = node.type === 'link' ? this.urlAfter(node, from, conversion) : undefined
      if (url !== undefined) Object.assign(node, { url, fromRoot: undefined, labelOnly: undefined })
    })
  }
}
