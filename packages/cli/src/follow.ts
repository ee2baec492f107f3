import { statSync, watchFile } from 'node:fs'
import { dirname, join, posix, resolve } from 'node:path'
import { decodeUrl, hasScheme } from '@rdoc-markup/markup'
import { isInside, realPath } from '@rdoc-markup/node'
import { convertFile, type Job } from './convert.js'
import { errorLine } from './report.js'

const POLL_INTERVAL = 100

/** What the page is sent after each save. After an error it keeps the HTML that it has. */
export type Update = { name: string; html: string } | { name: string; error: string }

/** A file that is rendered again whenever it, or a file that it includes, is saved. */
export class FollowedFile {
  readonly listeners = new Set<(update: Update) => void>()
  latest: Update | undefined
  readonly #path: string
  readonly #job: Job
  readonly #watched = new Set<string>()
  #images = new Set<string>()
  #rendering: Promise<void> = Promise.resolve()

  constructor(path: string, job: Job) {
    this.#path = path
    this.#job = job
  }

  /** Renders the file for the first time, and throws if that fails. */
  async start(): Promise<void> {
    this.#watch(this.#path)
    await this.#render()
  }

  /** The file behind a URL's path, if the document shows it as an image and it lies inside the document's folder. */
  imageAt(pathname: string): string | undefined {
    const folder = realPath(dirname(resolve(this.#path)))
    const file = folder && this.#images.has(pathname) ? realPath(join(folder, pathname)) : undefined
    return folder && file && isInside(folder, file) && statSync(file).isFile() ? file : undefined
  }

  /** Polling by name also follows editors that save by renaming, which a watch on the file itself would lose. */
  #watch(path: string): void {
    if (this.#watched.has(path)) return
    this.#watched.add(path)
    watchFile(path, { interval: POLL_INTERVAL, persistent: false }, () => {
      this.#rendering = this.#rendering
        .then(() => this.#render())
        .catch((error) => this.#publish({ name: this.#path, error: errorLine(error, this.#path) }))
    })
  }

  async #render(): Promise<void> {
    const html = await convertFile(this.#path, this.#job, { onInclude: (path) => this.#watch(path) })
    this.#images = imagePaths(html)
    this.#publish({ name: this.#path, html })
  }

  #publish(update: Update): void {
    this.latest = update
    for (const listener of this.listeners) listener(update)
  }
}

/** The paths that a browser will ask for. Text cannot fake an image here, because its `<` and `"` are escaped. */
function imagePaths(html: string): Set<string> {
  const sources = Array.from(html.matchAll(/<(?:img|source) [^<>]*?\bsrc(?:set)?="([^"]*)"/g), ([, url = '']) => url)
  const local = sources.filter((url) => !hasScheme(url) && !url.startsWith('//'))
  const paths = local.map((url) =>
    url
      .replaceAll('&#39;', "'")
      .replaceAll('&amp;', '&')
      .replace(/[?#].*/s, ''),
  )
  return new Set(paths.map((path) => posix.join('/', decodeUrl(path))))
}
