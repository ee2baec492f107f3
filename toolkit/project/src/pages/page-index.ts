// The one answer to which page a link means. Sites, the checker, migrations and batches all ask here.
import { REFERENCE_SCHEME } from '@rdoc-markup/formatter/crossref'
import { decodeUrl, type Link, pagePath, pathBeside } from '@rdoc-markup/markup'
import { pageNames, pageReference } from '@rdoc-markup/store'
import { localTarget, pathOf } from './addresses.js'

export type Destination = Pick<Link, 'url' | 'fromRoot' | 'origin'>

/** RDoc once kept its pages in these folders, and `link:` targets from then are still common. A migration makes them relative. */
const OLD_LAYOUT = /^(?:classes|files)\//

/** The paths from the root that a link's path may mean, the likeliest first. `bases` are the files that it may be beside. */
export function readingsOf(path: string, fromRoot: boolean | undefined, bases: readonly string[]): string[] {
  const rooted = pathBeside('', path)
  // A `link:` that would leave the root is written for the page that it stands on.
  const isRooted = path.startsWith('/') || (fromRoot && !rooted.startsWith('../'))
  const readings = [...(isRooted ? [] : bases.map((base) => pathBeside(base, path))), rooted]
  const pages = readings.filter((each) => isRooted || each.endsWith('.html'))
  return [...new Set([...readings, ...pages.map((each) => each.replace(OLD_LAYOUT, ''))])]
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

  /** The path of the page that a link means. */
  find({ url, fromRoot }: Destination, bases: readonly string[]): string | undefined {
    const isReference = url.startsWith(REFERENCE_SCHEME)
    const path = isReference
      ? decodeUrl(url.slice(REFERENCE_SCHEME.length).replace(/@.*/s, ''))
      : localTarget(url)?.path
    if (!path) return undefined
    const named = isReference ? this.#byReference.get(path) : undefined
    return named ?? readingsOf(path, fromRoot, bases).flatMap((reading) => this.at(reading) ?? [])[0]
  }
}
