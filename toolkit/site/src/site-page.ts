import type { Reference } from '@rdoc-markup/formatter/crossref'
import type { Document } from '@rdoc-markup/markup'
import type { Comment, Entry, PageAnchors, ShownText } from '@rdoc-markup/project'
import { placedDocument } from './placement.js'
import type { Site } from './site.js'

/** One page while it is being written, whatever its format. */
export abstract class SitePage {
  readonly site: Site
  /** RDoc's address for it, which links are relative to. */
  readonly path: string

  constructor(site: Site, path: string) {
    this.site = site
    this.path = path
  }

  get anchors(): PageAnchors {
    return this.site.map.anchorsOn(this.#host)
  }

  /** The class or module of this name, on this site or another. Without a `context` the name is a full one. */
  typeNamed(name: string, context?: string): Reference | undefined {
    const found = this.site.otherSites.types.resolve(name, context)
    return found && (this.site.project.resolve(name, context) ? this.site.map.module(found.name) : found)
  }

  /** A comment of `owner` as it stands on this page, with its highest heading at `topLevel`. */
  protected placed(comment: Comment, owner: Entry, topLevel?: number): { text: ShownText; document: Document } {
    const text = { comment, owner, host: this.#host }
    return { text, document: placedDocument(this.site, text, { page: this.path, topLevel }) }
  }

  /** What the page shows. The list of everything shows no entry, and has neither comments nor their anchors. */
  get #host(): Entry {
    return this.site.map.pages.get(this.path) as Entry
  }
}
