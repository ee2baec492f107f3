import { basename, dirname, join, posix } from 'node:path'
import { REFERENCE_SCHEME } from '@rdoc-markup/formatter/crossref'
import { linkedUrls, shownImages } from '@rdoc-markup/formatter/html-text'
import { anchorOf, type Document, walk } from '@rdoc-markup/markup'
import { disk, realPath } from '@rdoc-markup/node'
import { imageTypeOf, localTarget, PageIndex } from '@rdoc-markup/project'
import { isInside, isPage, kindOf, namesIn } from '@rdoc-markup/project/disk'
import { redirect } from '../converted-links.js'
import type { Channel } from './channel.js'
import { FollowedFile } from './followed-file.js'
import { browserFiles } from './playground.js'
import { copyReply, OWN_PREFIX, ownFileReply, type Reply } from './replies.js'
import type { Served } from './server.js'

/** What the server needs to learn and change while a document is converted. */
interface DocumentHooks {
  /** The document's path from the folder that is served. */
  place: string
  edit(document: Document): void
  onInclude(path: string): void
}

interface Converter {
  convert(file: string, hooks: DocumentHooks): Promise<string>
  describe(error: unknown, file: string): string
}

/** The address that a browser will ask for, when the document at `place` has this URL. */
function addressOf(url: string, fromRoot: boolean | undefined, place: string): string | undefined {
  const path = localTarget(url)?.path
  return path ? posix.join('/', fromRoot || path.startsWith('/') ? '' : posix.dirname(place), path) : undefined
}

function linkedAddresses(document: Document, place: string): string[] {
  const addresses: (string | undefined)[] = []
  walk(document, (node) => {
    if (node.type === 'htmlBlock' || node.type === 'htmlInline')
      for (const url of linkedUrls(node.value)) addresses.push(addressOf(url, false, place))
    if (node.type !== 'link') return
    const isReference = node.url.startsWith(REFERENCE_SCHEME)
    addresses.push(addressOf(node.url.replace(REFERENCE_SCHEME, ''), node.fromRoot || isReference, place))
  })
  return addresses.filter((address) => address !== undefined)
}

/**
 * A followed file, with the images that it shows and the documents that it links to, which are followed in turn.
 * Nothing else is served, and nothing from outside its folder.
 */
export class FollowedDocuments implements Served {
  readonly #folder: string
  readonly #converter: Converter
  readonly #ownFiles = browserFiles(OWN_PREFIX)
  readonly #first: FollowedFile
  /** By address. A document is followed from when it is first opened. */
  readonly #followed = new Map<string, FollowedFile>()
  /** The addresses that each document leads to, by its place. */
  readonly #uses = new Map<string, { images: Set<string | undefined>; links: Set<string> }>()

  /** Throws if the file cannot be rendered. */
  static async start(file: string, converter: Converter): Promise<FollowedDocuments> {
    const documents = new FollowedDocuments(file, converter)
    await documents.#first.render()
    return documents
  }

  private constructor(file: string, converter: Converter) {
    this.#folder = dirname(file)
    this.#converter = converter
    this.#first = this.#follow(file, basename(file))
  }

  reply(path: string): Reply | undefined {
    if (this.#ownFiles.has(path)) return ownFileReply(this.#ownFiles.get(path))
    if (this.updatesFor(path)) return ownFileReply(this.#ownFiles.get(`${OWN_PREFIX}follow.html`))
    const file = this.#fileAt('images', path)
    return file && imageTypeOf(file) ? copyReply(file) : undefined
  }

  updatesFor(path: string): Channel | undefined {
    if (path === '/') return this.#first.updates
    if (!isPage(kindOf(this.#fileAt('links', path) ?? ''))) return undefined
    if (!this.#followed.has(path)) this.#follow(join(this.#folder, path), path.slice(1)).refresh()
    return this.#followed.get(path)?.updates
  }

  /** The real path of a file that a document leads to. A `..` or a symbolic link out of the folder gives nothing. */
  #fileAt(use: 'images' | 'links', address: string): string | undefined {
    const file = [...this.#uses.values()].some((uses) => uses[use].has(address))
      ? disk.look(join(this.#folder, address))
      : undefined
    return file?.kind === 'file' && isInside(realPath(this.#folder) ?? this.#folder, file.real) ? file.real : undefined
  }

  #follow(file: string, place: string): FollowedFile {
    const edit = (document: Document): void => this.#connect(document, place)
    const followed = new FollowedFile(
      file,
      (onInclude) => this.#converter.convert(file, { place, edit, onInclude }),
      (error) => this.#converter.describe(error, file),
    )
    this.#followed.set(`/${place}`, followed)
    return followed
  }

  /** A link may name a document by its file, by RDoc's page for it or with `rdoc-ref:`. All now lead to the file. */
  #connect(document: Document, place: string): void {
    const folders = new Set([`/${place}`, ...linkedAddresses(document, place)].map((address) => posix.dirname(address)))
    const paths = [...folders].flatMap((folder) =>
      namesIn(disk, join(this.#folder, folder))
        .sort()
        .map((name) => posix.join(folder, name).slice(1)),
    )
    const pages = paths.filter((path) => isPage(kindOf(path)))
    redirect(document, place, { pages: new PageIndex(pages.map((path) => [path, path])), outputOf: String, anchorOf })
    const images = shownImages(document).map(({ url, fromRoot }) => addressOf(url, fromRoot, place))
    this.#uses.set(place, { images: new Set(images), links: new Set(linkedAddresses(document, place)) })
  }
}
