// The ids that a link such as `#usage` may name.
import { basename } from 'node:path'
import {
  anchorOf,
  type Document,
  decodeAnchor,
  decodeUrl,
  githubHeadingIds,
  type Link,
  sectionAnchors,
  type Warning,
  walk,
} from '@rdoc-markup/markup'
import { anchorsIn } from '@rdoc-markup/markup/lint'
import type { Entry, ModuleEntry, Project } from '@rdoc-markup/project'

export const OWN_HEADING = 'rdoc-ref:@'
const INCLUDE = /:include: *(\S+)/g

/** The ids that a document has on a generated page or on GitHub. */
export function anchorsOn(document: Document): Set<string> {
  const anchors = anchorsIn(document)
  for (const { githubId } of githubHeadingIds(document)) anchors.add(githubId)
  return anchors
}

export const hasAnchor = (anchors: ReadonlySet<string>, typed: string): boolean =>
  anchors.has(typed) || anchors.has(decodeUrl(typed))

/** Lint sees one text alone, but a link leads into the whole page that shows the text. */
export class PageAnchors {
  readonly #project: Project
  readonly #byModule = new Map<string, Set<string>>()
  #includedNames: Set<string> | undefined

  constructor(project: Project) {
    this.#project = project
  }

  /** The offsets of the links in `document` to an anchor that its page lacks. */
  deadLinks(document: Document, entry: Entry | undefined): Set<number | undefined> {
    const offsets = new Set<number | undefined>()
    const anchors = this.#around(document, entry)
    walk(document, (node) => {
      if (anchors && node.type === 'link' && node.url.startsWith('#') && !hasAnchor(anchors, node.url.slice(1)))
        offsets.add(node.position?.start.offset)
    })
    return offsets
  }

  /** Warnings for those of the document's `rdoc-ref:@Heading` links whose heading its page lacks. */
  deadHeadings(links: readonly Link[], document: Document, entry: Entry | undefined): Warning[] {
    const anchors = this.#around(document, entry)
    return links.flatMap(({ url, position }) => {
      const written = url.slice(OWN_HEADING.length)
      const heading = decodeAnchor(written)
      // The `-2A` of `Step-2A` only looks like an encoded `*`.
      if (!anchors || [heading, written.replaceAll('+', ' ')].some((text) => anchors.has(anchorOf(text)))) return []
      const fix = 'After the @, write the text of a heading or section, with + for each space'
      return { code: 'missing-anchor', message: `This page has no heading "${heading}"`, fix, position }
    })
  }

  /** An included page has none of its own: its links are checked where it is included. */
  #around(document: Document, entry: Entry | undefined): Set<string> | undefined {
    if (entry?.kind === 'page' && this.#isIncluded(entry.file)) return undefined
    const module = entry?.context === undefined ? undefined : this.#project.entry(entry.context)
    return module && 'members' in module ? this.#ofModule(module as ModuleEntry) : anchorsOn(document)
  }

  #ofModule(module: ModuleEntry): Set<string> {
    const { name, sections, members } = module
    const anchors =
      this.#byModule.get(name) ??
      new Set([
        ...[module, ...sections, ...members].flatMap(({ document }) => [...anchorsOn(document)]),
        ...sections.flatMap(({ title }) => Object.values(sectionAnchors(title))),
      ])
    this.#byModule.set(name, anchors)
    return anchors
  }

  #isIncluded(path: string): boolean {
    this.#includedNames ??= new Set(
      this.#project
        .files()
        .flatMap(({ text }) => Array.from(text.matchAll(INCLUDE), ([, name = '']) => basename(name))),
    )
    return this.#includedNames.has(basename(path))
  }
}
