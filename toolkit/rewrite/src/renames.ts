import { formatOfPath } from '@rdoc-markup/formats'
import { labelledLink, pagePath } from '@rdoc-markup/markup'
import { PageIndex } from '@rdoc-markup/project'
import { nameOf } from '@rdoc-markup/project/disk'
import type { Follower } from './context.js'

/** The name that a page has as Markdown. */
export const markdownPathOf = (path: string): string => `${path.replace(/\.(?:rdoc|txt)$/i, '')}.md`

/** How a link may name a page: as its file or as the page that RDoc generates, and either plainly or as a URL. */
const SPELLINGS: ((name: string) => string)[] = [pagePath, String, encodeURI, (name) => encodeURI(pagePath(name))]

/** The pages that get new names, and what becomes of the ways to them. Paths start at the root. */
export class Renames {
  /** The new path for each old one. */
  readonly moves: ReadonlyMap<string, string>
  /** Every file of the project. */
  readonly files: ReadonlySet<string>
  readonly #newPaths: ReadonlySet<string>
  readonly #pages: PageIndex

  /**
   * A Markdown page with no `.rdoc` beside it may have been renamed by an earlier run that was cut short, so
   * links to that name follow too.
   */
  constructor(pages: Iterable<string>, files: ReadonlySet<string>, publishedName: (path: string) => string) {
    const moves = new Map([...pages].map((path) => [path, markdownPathOf(path)]))
    for (const path of files) {
      const origin = path.replace(/\.md$/, '.rdoc')
      if (origin !== path && !files.has(origin) && !moves.has(origin)) moves.set(origin, path)
    }
    this.moves = moves
    this.files = files
    this.#newPaths = new Set(moves.values())
    // A page that stays may be what a short name means.
    const staying = [...files].filter((path) => !moves.has(path) && formatOfPath(path) === 'rdoc')
    this.#pages = new PageIndex([...moves.keys(), ...staying].sort().map((path) => [path, publishedName(path)]))
  }

  /** For one file. `resolveInclude` gives the path of the file that an include there means. */
  followerFor(basesOf: () => string[], resolveInclude: (name: string) => string | undefined): Follower {
    return {
      link: (target) => (this.moves.size > 0 ? this.follow(target, basesOf()) : undefined),
      include: (name) => {
        const moved = markdownPathOf(name)
        const path = resolveInclude(name)
        const isMoved = path === undefined ? this.#newPaths.has(resolveInclude(moved) ?? '') : this.moves.has(path)
        return isMoved ? moved : undefined
      },
    }
  }

  /** The target with the new name of the page that it leads to, and otherwise spelled as before. */
  follow(target: string, bases: readonly string[]): string | undefined {
    const origin = this.#pages.find(labelledLink(target, []), bases)
    const moved = this.moves.get(origin ?? '')
    if (moved === undefined || origin === undefined) return undefined
    const [, way = '', rest = ''] = /^([^#@]*)(.*)$/s.exec(target) ?? []
    const [before, after] = [nameOf(origin), nameOf(moved)]
    // `rdoc-ref:README` names the page without its ending, and still will.
    const spell = SPELLINGS.find((each) => way.endsWith(each(before)))
    return spell && way.slice(0, -spell(before).length) + spell(after) + rest
  }
}
