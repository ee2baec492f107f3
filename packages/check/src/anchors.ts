// The ids that a link such as `#usage` may name.
import { basename } from 'node:path'
import { githubHeadingIds } from '@rdoc-markup/crossref'
import { anchorsIn } from '@rdoc-markup/lint'
import { type Document, decodeUrl, sectionAnchors, walk } from '@rdoc-markup/markup'
import type { Entry, ModuleEntry, Project } from '@rdoc-markup/project'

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
    // Its links are checked where it is included.
    if (entry?.kind === 'page' && this.#isIncluded(entry.file)) return offsets
    const module = entry?.context === undefined ? undefined : this.#project.entry(entry.context)
    const anchors = module && 'members' in module ? this.#ofModule(module as ModuleEntry) : anchorsOn(document)
    walk(document, (node) => {
      if (node.type === 'link' && node.url.startsWith('#') && !hasAnchor(anchors, node.url.slice(1)))
        offsets.add(node.position?.start.offset)
    })
    return offsets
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
