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
  /** The old path for each new one. */
  readonly #origins = new Map<string, string>()
  readonly #pages: PageIndex

  /**
   * `files` are all the files of the project. A Markdown page with no `.rdoc` beside it may have been renamed by an
   * earlier run that was cut short, so links to that name follow too.
   */
  constructor(pages: Iterable<string>, files: ReadonlySet<string>, publishedName: (path: string) => string) {
    const moves = new Map([...pages].map((path) => [path, markdownPathOf(path)]))
    for (const path of files) {
      const origin = path.replace(/\.md$/, '.rdoc')
      if (origin !== path && !files.has(origin) && !moves.has(origin)) moves.set(origin, path)
    }
    this.moves = moves
    // A page that stays may be what a short name means.
    const staying = [...files].filter((path) => !moves.has(path) && formatOfPath(path) === 'rdoc')
    this.#pages = new PageIndex([...moves.keys(), ...staying].sort().map((path) => [path, publishedName(path)]))
    for (const [path, moved] of moves) this.#origins.set(moved, path)
  }

  /** For one file. `resolveInclude` gives the path of the file that an include there means. */
  followerFor(basesOf: () => string[], resolveInclude: (name: string) => string | undefined): Follower {
    return {
      link: (target) => (this.moves.size > 0 ? this.follow(target, basesOf()) : undefined),
      include: (name) => {
        const moved = markdownPathOf(name)
        const path = resolveInclude(name)
        return (path === undefined ? this.#origins.has(resolveInclude(moved) ?? '') : this.moves.has(path))
          ? moved
          : undefined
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
    for (const spell of SPELLINGS) {
      // `rdoc-ref:README` names the page without its ending, and still will.
      if (way.endsWith(spell(before))) return way.slice(0, -spell(before).length) + spell(after) + rest
    }
    return undefined
  }
}
