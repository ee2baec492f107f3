import { randomUUID } from 'node:crypto'
import type { Project } from '@rdoc-markup/project'
import { type ReadProjectOptions, readProject } from '@rdoc-markup/read-project'
import { FIRST_PAGE } from '../addresses.js'
import { builtPath } from '../assets.js'
import type { Colours } from '../html/colours.js'
import { codeOn, coloursFor, htmlPage, SHARED_FILES } from '../html/html-site.js'
import { html } from '../html/template.js'
import type { SiteOptions } from '../options.js'
import { Site } from '../site.js'
import { Channel } from './channel.js'
import { FollowedProject } from './followed-project.js'
import { warningsHtml } from './page-warnings.js'
import { imageReply, OWN_PREFIX, ownFileReply, ownReply, type Reply } from './replies.js'
import type { Served } from './server.js'

const SCRIPT = `${OWN_PREFIX}live.js`

/** A project's site that follows each save. A page is made when it is asked for, so a save costs one page. */
export class LiveSite implements Served {
  readonly #options: SiteOptions
  readonly #colours: Colours | undefined
  readonly #updates = new Channel<{ version: string; error?: string }>()
  #site: Site
  /** It is random, so that a page also catches up with a server that has been restarted. */
  #version = randomUUID()

  static async start(paths: string[], reading: ReadProjectOptions, options: SiteOptions): Promise<LiveSite> {
    const project = await readProject(paths, reading)
    const live = new LiveSite(project, options, await coloursFor(options))
    new FollowedProject(project, paths, reading, {
      onProject: (changed) => live.#show(changed),
      onError: (error) => live.#updates.publish({ version: live.#version, error: (error as Error).message }),
    })
    return live
  }

  private constructor(project: Project, options: SiteOptions, colours: Colours | undefined) {
    this.#site = new Site(project, options)
    // The same warnings would fill the terminal at every save.
    this.#options = { ...options, onWarning: undefined }
    this.#colours = colours
    this.#updates.publish({ version: this.#version })
  }

  updatesFor(): Channel {
    return this.#updates
  }

  async reply(address: string): Promise<Reply | undefined> {
    const site = this.#site
    const path = address === '/' ? FIRST_PAGE : address.slice(1)
    if (address === SCRIPT) return ownFileReply(builtPath('site-assets/live.js'))
    if (site.pages.has(path)) return ownReply(path, await this.#page(site, path))
    const make = SHARED_FILES.get(path)
    return make ? ownReply(path, await make(site)) : imageReply(site.images.fileAt(path))
  }

  #show(project: Project): void {
    this.#site = new Site(project, this.#options)
    this.#version = randomUUID()
    this.#updates.publish({ version: this.#version })
  }

  async #page(site: Site, path: string): Promise<string> {
    const version = this.#version
    await this.#colours?.prepare(codeOn(site, path))
    return htmlPage(site, path, this.#colours, {
      attributes: html` data-version="${version}"`,
      body: html`<aside data-part="warnings" aria-label="Warnings">${warningsHtml(site, site.pages.get(path))}</aside>
<p data-part="notice" role="alert" hidden></p>
<script src="${SCRIPT}" defer></script>\n`,
    })
  }
}
