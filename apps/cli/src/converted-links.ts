// Where the links between documents lead once those are converted, in a batch or on the preview server.
import { REFERENCE_SCHEME } from '@rdoc-markup/formatter/crossref'
import { type Document, decodeAnchor, relativeUrl, walk } from '@rdoc-markup/markup'
import { type Destination, encodePath, localTarget, type PageIndex } from '@rdoc-markup/project'

interface Conversion {
  pages: PageIndex
  /** Where a page goes. Links are made relative to these paths. */
  outputOf(path: string): string
  anchorOf(heading: string): string
}

/** Nothing for a link that leads to none of the pages. */
export function urlAfter(
  link: Destination,
  from: string,
  { pages, outputOf, anchorOf }: Conversion,
): string | undefined {
  const isReference = link.url.startsWith(REFERENCE_SCHEME)
  const fragment = isReference ? link.url.split('@')[1] : localTarget(link.url)?.fragment
  const namesHeading = isReference || fragment?.startsWith('label-')
  const anchor =
    fragment === undefined
      ? ''
      : `#${namesHeading ? anchorOf(decodeAnchor(fragment.replace(/^label-/, ''))) : fragment}`
  if (link.url.startsWith(`${REFERENCE_SCHEME}@`)) return anchor
  const page = pages.find(link, [from])
  return page === undefined ? undefined : encodePath(relativeUrl(outputOf(from), outputOf(page))) + anchor
}

/** Gives a document's links those URLs. */
export function redirect(document: Document, from: string, conversion: Conversion): void {
  walk(document, (node) => {
    const url = node.type === 'link' ? urlAfter(node, from, conversion) : undefined
    if (url !== undefined) Object.assign(node, { url, fromRoot: undefined, labelOnly: undefined })
  })
}
