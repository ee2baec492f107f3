import { watchFile } from 'node:fs'
import { Channel } from './channel.js'

const POLL_INTERVAL = 100

/** What the page is sent after each save. After an error it keeps the HTML that it has. */
type Update = { name: string; html: string } | { name: string; error: string }

/** Makes a file's HTML, and tells of each file that it includes. */
type Render = (onInclude: (path: string) => void) => Promise<string>

/** A file that is rendered again whenever it, or a file that it includes, is saved. */
export class FollowedFile {
  readonly updates = new Channel<Update>()
  readonly #path: string
  readonly #render: Render
  readonly #describe: (error: unknown) => string
  readonly #watched = new Set<string>()
  #rendering: Promise<void> = Promise.resolve()

  constructor(path: string, render: Render, describe: (error: unknown) => string) {
    this.#path = path
    this.#render = render
    this.#describe = describe
    this.#watch(path)
  }

  /** Throws if the file cannot be rendered. */
  async render(): Promise<void> {
    const html = await this.#render((path) => this.#watch(path))
    this.updates.publish({ name: this.#path, html })
  }

  /** Renders after any earlier call, and shows a failure on the page. */
  refresh(): void {
    this.#rendering = this.#rendering
      .then(() => this.render())
      .catch((error) => this.updates.publish({ name: this.#path, error: this.#describe(error) }))
  }

  /** Polling by name also follows editors that save by renaming, which a watch on the file itself would lose. */
  #watch(path: string): void {
    if (this.#watched.has(path)) return
    this.#watched.add(path)
    watchFile(path, { interval: POLL_INTERVAL, persistent: false }, () => this.refresh())
  }
}
