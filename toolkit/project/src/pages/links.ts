// Where a link to a file or an anchor leads on the site. The sites follow these leads, and the checker reports their faults.
import { append, decodeUrl, type Origin, TOP_ANCHORS, type Warning } from '@rdoc-markup/markup'
import type { Comments } from '../comments/comments.js'
import { isInside, nameOf, parentOf, upwardsFrom } from '../disk/paths.js'
import type { DiskEntry } from '../files/checkout.js'
import type { ProjectFile, ProjectFiles } from '../files/project-file.js'
import type { Workspace } from '../files/workspace.js'
import type { Entry } from '../texts/types.js'
import { CONTENTS_PAGE, isPlainPath, localTarget, pathOf, sourceUrl, suffixOf } from './addresses.js'
import type { ShownText } from './class-page.js'
import { type Destination, PageIndex, readingsOf } from './page-index.js'
import type { SiteMap } from './site-map.js'
import { obstacleToPublish } from './static-files.js'
import { yardPathOf } from './yard-addresses.js'

const IMAGE_TYPES = new Map(
  Object.entries({
    png: 'image/png',
    gif: 'image/gif',
    jpg: 'image/jpeg',
    jpeg: 'image/jpeg',
    bmp: 'image/bmp',
    webp: 'image/webp',
    avif: 'image/avif',
    svg: 'image/svg+xml',
  }),
)

export const imageTypeOf = (path: string): string | undefined =>
  IMAGE_TYPES.get(/\.(\w+)$/.exec(path)?.[1]?.toLowerCase() ?? '')

/** A browser or a web server might run a file of another type as a part of the site. */
const HARMLESS_FILE =
  /^[^.]+$|\.(?:rb[sw]?|rake|ru|gemspec|lock|c|h|cc|cpp|y|md|markdown|rdoc|txt|json|ya?ml|toml|csv|sql|pdf|zip|gz|mp4|webm)$/i
const LARGEST_COPY = 20_000_000
/** No real text includes more files, or is included by more. Trying each for every link would be quadratic. */
const MOST_INCLUDES = 20

type Fault = Omit<Warning, 'position'>

/** A lead has a `path` or a `url` if the link works, though its anchor may still be at `fault`. */
export interface Lead {
  /** In the site. It is empty for the page that the link is on. */
  path?: string | undefined
  /** The query and the fragment, with their marks. */
  suffix?: string | undefined
  /** The file at `path` is the project's, and must be copied from this absolute path. */
  copyFrom?: string | undefined
  /** On another host. */
  url?: string | undefined
  fault?: Fault | undefined
}

const HOST_NAME = /^[\w-]+(?:\.[\w-]+)*\.(?:com|org|net|io)(?:\/|$)/

/** The stages before this one. */
interface Stages {
  workspace: Workspace
  files: ProjectFiles
  comments: Comments
  siteMap: SiteMap
}

export class Links {
  readonly #stages: Stages
  readonly #workspace: Workspace
  readonly #siteMap: SiteMap
  readonly #index: PageIndex
  /** By the paths of their files. */
  readonly #documents: Map<string, Entry>
  /** Where a link to a folder of documents leads: to its README, or without an entry to the list of all pages. */
  readonly #folders = new Map<string, Entry | undefined>()
  #includers: Map<string | undefined, ProjectFile[]> | undefined

  constructor(stages: Stages) {
    const { workspace, files, siteMap } = stages
    this.#stages = stages
    this.#workspace = workspace
    this.#siteMap = siteMap
    this.#documents = new Map(siteMap.documents.map((page) => [files.of(page).path, page]))
    this.#index = new PageIndex(Array.from(this.#documents, ([path, { name }]) => [path, name]))
    for (const path of this.#documents.keys())
      for (const folder of upwardsFrom(parentOf(path))) this.#folders.set(folder, undefined)
    for (const [path, page] of this.#documents)
      if (/^(?:README|index)\b/i.test(nameOf(path))) this.#folders.set(parentOf(path), page)
  }

  /** Nothing for a link that is not the site's business, such as one to another host. */
  follow(link: Destination, text: ShownText): Lead | undefined {
    const { url } = link
    const target = localTarget(url)
    if (!target) return undefined
    const { path, query, fragment } = target
    if (path === '') return fragment === undefined ? undefined : this.#onOwnPage(fragment, text, link.origin)
    if (this.#workspace.isLoose) return undefined
    const suffix = query + (fragment === undefined ? '' : `#${fragment}`)
    const readings = readingsOf(path, link.fromRoot, this.basesOf(text, link.origin))
    for (const reading of readings) {
      const page = this.#pageAt(reading)
      if (page) return this.#onPage(page, target)
      if (this.#siteMap.statics.sources.has(reading)) return { path: reading, suffix }
      const entry = this.#entryAt(reading)
      // A symbolic link to a page has no page of its own.
      const linked = entry && this.#pageAt(this.#workspace.pathOf(entry.real))
      if (linked) return this.#onPage(linked, target)
      if (entry) return { suffix, ...this.#toFile(reading, entry, path) }
    }
    // YARD finds the page of a `{file:…}` by its base name.
    const named = link.fromRoot && this.#workspace.yard && this.#pageAt(yardPathOf(path))
    if (named) return this.#onPage(named, target)
    // Such an address is a host's own, as `../../issues` is on GitHub and `/search` on a web server.
    const isHosts =
      !nameOf(path).replace(/^\.+$/, '').includes('.') && (path.startsWith('/') || readings[0]?.startsWith('..'))
    const fix = HOST_NAME.test(path) ? `Write https://${url}` : 'Check the path'
    return isHosts ? undefined : { fault: { code: 'missing-file', message: `There is no file ${path}`, fix } }
  }

  /** Where a path from the root leads in the site, if it means one of its pages or static files. */
  placeOf(path: string): string | undefined {
    return this.#pageAt(path)?.path ?? (this.#siteMap.statics.sources.has(path) ? path : undefined)
  }

  /** Text cannot make any other file public by showing it as an image, nor one outside the project. */
  followImage({ url, fromRoot, origin }: Destination, text: ShownText): Lead | undefined {
    const target = localTarget(url)
    if (!target?.path || this.#workspace.isLoose) return undefined
    const suffix = suffixOf(url)
    for (const path of readingsOf(target.path, fromRoot, this.basesOf(text, origin))) {
      const entry = this.#entryAt(path)
      if (entry && this.#isImage(path, entry)) return { suffix, ...this.#toFile(path, entry, target.path) }
      if (this.#siteMap.statics.sources.has(path)) return { path, suffix }
    }
    const fix = 'Check the path, and that it names an image inside the project'
    return { fault: { code: 'missing-image', message: `${target.path} is not an image in the project`, fix } }
  }

  /** What a relative link may start from: the file that it is written in, one that this includes, or the page for it. */
  basesOf(text: ShownText, origin?: Origin): string[] {
    const { files, comments } = this.#stages
    const file = files.of(origin ?? text.comment)
    const included = comments.includesOf(file).slice(0, MOST_INCLUDES)
    return [file.path, ...included.flatMap(({ path }) => path ?? []), pathOf(this.#homeOf(text, origin))]
  }

  /** The class, module or page that a link was written for. */
  #homeOf({ host }: ShownText, origin: Origin | undefined): Entry {
    return this.#siteMap.module(origin?.context ?? '') ?? host
  }

  #entryAt(path: string): DiskEntry | undefined {
    return this.#workspace.checkout.entryAt(this.#workspace.absolute(path))
  }

  #pageAt(reading: string): { path: string; host: Entry | undefined } | undefined {
    const { pages, redirects } = this.#siteMap
    const path = redirects.get(reading) ?? reading
    if (pages.has(path)) return { path, host: pages.get(path) }
    const host = this.#documents.get(this.#index.at(reading) ?? '') ?? this.#folders.get(reading)
    if (host) return { path: pathOf(host), host }
    return this.#folders.has(reading) ? { path: CONTENTS_PAGE, host } : undefined
  }

  #onPage(
    { path, host }: { path: string; host: Entry | undefined },
    typed: NonNullable<ReturnType<typeof localTarget>>,
  ): Lead {
    const { query, fragment } = typed
    if (fragment === undefined) return { path, suffix: query }
    const id = host ? this.#siteMap.anchorsOn(host).find(fragment) : this.#onContents(fragment)
    if (id !== undefined) return { path, suffix: `${query}#${id}` }
    // `#L12` is a line on GitHub, and a page has no lines.
    if (/^L\d+/.test(fragment)) return { path, suffix: query }
    return { path, suffix: `${query}#${fragment}`, fault: missingAnchor(typed.path, fragment) }
  }

  /** The list of everything has RDoc's ids. */
  #onContents(fragment: string): string | undefined {
    const { documents, modules } = this.#siteMap
    const listed = fragment === 'pages' ? documents : fragment === 'classes' ? modules : []
    return listed.length > 0 || TOP_ANCHORS.includes(fragment) ? fragment : undefined
  }

  /** A copied text has its own headings with it. A page that is included may link to one of the text that includes it. */
  #onOwnPage(fragment: string, text: ShownText, origin: Origin | undefined): Lead {
    const home = this.#homeOf(text, origin)
    const id = this.#siteMap.anchorsOn(text.host).find(fragment, text, home !== text.host)
    if (id !== undefined) return { path: '', suffix: `#${id}` }
    for (const other of text.host.kind === 'page' ? this.#includersOf(text) : [{ ...text, host: home }]) {
      const there = this.#siteMap.anchorsOn(other.host).find(fragment, other)
      if (there !== undefined) return { path: pathOf(other.host), suffix: `#${there}` }
    }
    return { fault: missingAnchor('This page', fragment) }
  }

  #includersOf({ comment }: ShownText): ShownText[] {
    const { files, comments } = this.#stages
    if (!this.#includers) {
      this.#includers = new Map()
      for (const file of files.all)
        for (const { path } of comments.includesOf(file)) append(this.#includers, path, file)
    }
    const includers = this.#includers.get(files.of(comment).path)?.slice(0, MOST_INCLUDES) ?? []
    return includers.flatMap((file) => [...this.#siteMap.textsFrom(file).values()].flat().slice(0, MOST_INCLUDES))
  }

  #isInProject(path: string, { real }: DiskEntry): boolean {
    return isPlainPath(path) && isInside(this.#workspace.realRoot, real)
  }

  #isImage(path: string, entry: DiskEntry): boolean {
    return (
      entry.kind === 'file' && this.#isInProject(path, entry) && [path, entry.real].every((each) => imageTypeOf(each))
    )
  }

  /** A file that has no page is linked through `webcvs`, or else copied. */
  #toFile(path: string, entry: DiskEntry, typed: string): Lead {
    const place = this.#siteMap.statics.places.get(entry.real)
    if (place !== undefined) return { path: place }
    const isImage = this.#isImage(path, entry)
    const isInRepository = entry.standing === 'own' && this.#isInProject(path, entry)
    const url = isInRepository && !isImage ? sourceUrl(this.#workspace.project.webcvs, path) : undefined
    if (url !== undefined) return { url }
    const obstacle =
      obstacleToPublish(entry, this.#workspace) ?? (isImage ? undefined : this.#obstacleToCopy(path, entry))
    if (obstacle === undefined) return { path, copyFrom: entry.real }
    const fix = isInRepository && !isImage ? 'Set webcvs, or link to its full URL' : 'Link to its full URL'
    return { fault: { code: 'unpublished-file', message: `${typed} is not on the site, because ${obstacle}`, fix } }
  }

  #obstacleToCopy(path: string, { kind, size, real, standing }: DiskEntry): string | undefined {
    const workspace = this.#workspace
    const paths = [path, workspace.pathOf(real)]
    if (kind !== 'file') return 'it is a folder without pages'
    if (standing !== 'own') return 'git does not keep it in this repository'
    const folders = paths.flatMap((each) => [...upwardsFrom(each)]).filter((each) => each !== '')
    if (folders.some((each) => workspace.excludes(workspace.absolute(each)))) return 'it is excluded'
    if (!paths.every((each) => HARMLESS_FILE.test(nameOf(each)))) return 'files of its type are not copied'
    return size > LARGEST_COPY ? 'it is too large to copy' : undefined
  }
}

function missingAnchor(page: string, fragment: string): Fault {
  const fix = 'Link to the id of a heading, as --to toc lists them'
  return { code: 'missing-anchor', message: `${page} has no anchor #${decodeUrl(fragment)}`, fix }
}
