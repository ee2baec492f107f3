import type { Reference } from '@rdoc-markup/formatter/crossref'
import { createDocument, type Heading, TYPE_NAMES, type Verbatim } from '@rdoc-markup/markup'
import { type Comment, type Entry, encodePath, hrefOf } from '@rdoc-markup/project'
import { ToHtmlCrossref, type ToHtmlCrossrefOptions } from '@rdoc-markup/to-html/crossref'
import type { Site } from '../site.js'
import { SitePage } from '../site-page.js'
import type { Colours } from './colours.js'
import { legacyAnchor } from './marks.js'
import { type Hole, Html, html } from './template.js'

/** A line of a page's own contents. */
export interface Landmark {
  level: number
  text: string
  id: string
}

const SELF_LINKED_HEADING = /(<h\d [^<>]*>)<a [^<>]*>(.*)<\/a>(?=<\/h\d>\n$)/s

class ToSiteHtml extends ToHtmlCrossref {
  readonly #page: Page
  readonly #headings: Landmark[]

  /** It adds each heading that it writes to `headings`. */
  constructor(options: ToHtmlCrossrefOptions, page: Page, headings: Landmark[]) {
    const onHeading = (heading: Landmark): number => headings.push(heading)
    super({ ...options, highlighter: page.colours?.grammars, pageLinks: false, onHeading })
    this.#page = page
    this.#headings = headings
    this.addTag('types', '<span class="types">', '</span>')
  }

  /** A heading links to itself, as in RDoc. One that holds a link cannot, because HTML allows none inside another. */
  override heading(node: Heading): string {
    const heading = super
      .heading(node)
      .replace(SELF_LINKED_HEADING, (linked, start: string, content: string) =>
        content.includes('<a ') ? start + content : linked,
      )
    const formerIds = this.#page.anchors.formerIdsOf((this.#headings.at(-1) as Landmark).id)
    return html`${formerIds.map(legacyAnchor)}`.text + heading
  }

  override verbatim(node: Verbatim): string {
    const code = this.#page.colours?.highlight(node)
    // A browser drops the line feed straight after <pre>, so the code's own first line is safe.
    return code ? html`\n<pre class="${code.language}">\n${code.html}</pre>\n`.text : super.verbatim(node)
  }
}

/** One HTML page while it is being written: its contents, and links as seen from it. */
export class Page extends SitePage {
  readonly colours: Colours | undefined
  readonly landmarks: Landmark[] = []

  constructor(site: Site, path: string, colours: Colours | undefined) {
    super(site, path)
    this.colours = colours
  }

  /** The label alone, if there is no entry to lead to. */
  link(entry: Reference | undefined, label: Hole): Html {
    return entry ? html`<a href="${hrefOf(entry, this.path)}">${label}</a>` : html`${label}`
  }

  /** A heading of the page's own, which is listed in its contents. */
  heading(level: number, text: string, id: string): Html {
    this.landmarks.push({ level, text, id })
    return html`<h${level} id="${id}"><a href="#${id}">${text}</a></h${level}>\n`
  }

  /** The comments of `owner`, or of one of its sections. Only a member's headings stay out of the contents. */
  prose(comments: readonly Comment[], owner: Entry, topLevel?: number): Html {
    const parts = comments.map((comment) => {
      const { text, document } = this.placed(comment, owner, topLevel)
      const options: ToHtmlCrossrefOptions = {
        ...this.site.linkOptions(text, this.path),
        typography: this.site.options.typography,
        placeId: (id) => this.anchors.place(text, id),
      }
      return new ToSiteHtml(options, this, owner === text.host ? this.landmarks : []).convert(document)
    })
    return new Html(parts.join(''))
  }

  /** What a `@return` names, with links to the classes in it. */
  result(types: string, { context }: Entry): Hole {
    return types
      .split(TYPE_NAMES)
      .map((piece, index) => this.link(index % 2 ? this.typeNamed(piece, context) : undefined, piece))
  }

  /** A member's RBS signatures, with links to their types. */
  types({ document, context }: Entry): Html | undefined {
    if (document.signatures.length === 0) return undefined
    const formatter = new ToHtmlCrossref({
      store: this.site.otherSites.types,
      context,
      fromPath: encodePath(this.path),
    })
    const code: Verbatim = { type: 'verbatim', language: 'rbs', value: document.signatures.join('\n') }
    return new Html(formatter.convert(createDocument([code])))
  }
}
