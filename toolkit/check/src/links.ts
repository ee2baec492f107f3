// Links to files, and to the headings in them.
import { existsSync, statSync } from 'node:fs'
import { basename, resolve } from 'node:path'
import { formatOfPath } from '@rdoc-markup/formats'
import {
  type Document,
  decodeUrl,
  hasScheme,
  type Image,
  type Link,
  looksLikeTarget,
  MarkupError,
  pagePath,
  pathBeside,
  type Warning,
} from '@rdoc-markup/markup'
import { readDocument } from '@rdoc-markup/node/read-document'
import type { Entry, Project } from '@rdoc-markup/project'
import { anchorsOn, hasAnchor } from './anchors.js'

/** The page that RDoc generates from a file, as in `doc/guide_rdoc.html`. */
const GENERATED_PAGE = /_(rdoc|md|txt)\.html$/

/** Follows links to the files in and around a project. */
export class Links {
  readonly #root: string
  /** By their files, their names and their addresses. */
  readonly #pages = new Map<string, Entry>()
  readonly #byFileName = new Map<string, string>()
  readonly #anchors = new Map<string, Set<string> | undefined>()

  constructor(project: Project) {
    this.#root = project.root
    for (const page of project.pages()) {
      for (const key of [page.url, pagePath(page.name), page.name, page.file]) this.#pages.set(key, page)
      this.#byFileName.set(basename(page.file), page.file)
    }
  }

  /** `file` holds the link, and `entry` shows it. */
  check(link: Link | Image, file: string, entry: Entry | undefined): Warning | undefined {
    const { url, target, fromRoot, position } = link
    const [, typed = '', fragment] = /^([^#?]*)[^#]*(?:#(.*))?/s.exec(url) ?? []
    const isIndex = target !== undefined && !looksLikeTarget(target) && !/\.\w{2,4}$/.test(typed)
    if (typed === '' || typed.startsWith('/') || hasScheme(typed) || isIndex) return undefined
    const path = decodeUrl(typed)
    const bases = [...(fromRoot ? [] : [file, entry?.url ?? file]), '']
    const places = bases.map((base) => pathBeside(base, path))
    const found = places.map((place) => this.#fileAt(place)).find((each) => each !== undefined)
    if (found !== undefined) {
      if (!fragment || this.#hasAnchor(found, fragment)) return undefined
      const fix = 'Link to the id of a heading, as --to toc lists them'
      return { code: 'missing-anchor', message: `${path} has no anchor #${fragment}`, fix, position }
    }
    // Above the root are a host's own pages, such as GitHub's `../../issues`. Other HTML is made by some generator.
    const isElsewhere = places[0]?.startsWith('..') && !file.startsWith('..')
    if (isElsewhere || (/\.html?$/.test(path) && (!GENERATED_PAGE.test(path) || path.startsWith('files/'))))
      return undefined
    const code = link.type === 'image' ? 'missing-image' : 'missing-file'
    const fix = /^[\w-]+(?:\.[\w-]+)*\.(?:com|org|net|io)(?:\/|$)/.test(path)
      ? `Write https://${url}`
      : 'Check the path'
    return { code, message: `There is no file ${path}`, fix, position }
  }

  /** Whether an `rdoc-ref:` names a file, though not one that was read. */
  exists(name: string, file: string): boolean {
    return [file, ''].some((base) => this.#fileAt(pathBeside(base, name)) !== undefined)
  }

  /** Where the project has a page that an `:include:` did not find. */
  includeAdvice(name: string | null | undefined): string | undefined {
    const file = name ? this.#byFileName.get(basename(name)) : undefined
    if (!name || !file?.endsWith(`/${name}`)) return undefined
    return `If ${file} is meant, add ${file.slice(0, -name.length - 1)} to the include path`
  }

  #fileAt(place: string): string | undefined {
    const candidates = [place, place.replace(GENERATED_PAGE, '.$1')]
    return this.#pages.get(place)?.file ?? candidates.find((path) => existsSync(resolve(this.#root, path)))
  }

  #hasAnchor(file: string, fragment: string): boolean {
    if (!this.#anchors.has(file)) {
      const document = this.#pages.get(file)?.document ?? this.#read(file)
      this.#anchors.set(file, document && anchorsOn(document))
    }
    const anchors = this.#anchors.get(file)
    // `#L12` is a line on GitHub.
    return !anchors || hasAnchor(anchors, fragment) || /^L\d+/.test(fragment)
  }

  /** A page that is not being checked. Of one that cannot be read, nothing is known. */
  #read(file: string): Document | undefined {
    const path = resolve(this.#root, file)
    if (!formatOfPath(file) || !statSync(path).isFile()) return undefined
    try {
      return readDocument(path)
    } catch (error) {
      if (error instanceof MarkupError) return undefined
      throw error
    }
  }
}
