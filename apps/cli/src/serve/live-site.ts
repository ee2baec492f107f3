import { randomUUID } from 'node:crypto'
import { builtPath } from '@rdoc-markup/node'
import { FolderWatcher } from '@rdoc-markup/node/folder-watcher'
import { SITE_TOOLS } from '@rdoc-markup/node/write-site'
import { FIRST_PAGE, loadModel, refreshed } from '@rdoc-markup/project'
import { Site } from '@rdoc-markup/site'
import { type Colours, coloursFor, redirectPage, SHARED_FILES } from '@rdoc-markup/site/html'
import type { Flags } from '../flags.js'
import { openWorkspace } from '../open-project.js'
import { siteOptions } from '../site.js'
import { Channel } from './channel.js'
import { livePage } from './live-page.js'
import { copyReply, OWN_PREFIX, ownFileReply, ownReply, type Reply } from './replies.js'
import type { Served } from './server.js'

const SCRIPT = `${OWN_PREFIX}live.js`

/** A project's site that follows each save. A page is made when it is asked for, so a save costs one page. */
export class LiveSite implements Served {
  readonly #flags: Flags
  readonly #colours: Colours | undefined
  readonly #updates = new Channel<{ version: string; error?: string }>()
  readonly #watcher = new FolderWatcher((paths, moved) => this.#takeIn(paths, moved))
  #site: Site
  /** The version is random, so that a page also catches up with a server that has been restarted. */
  #version = randomUUID()

  constructor(flags: Flags) {
    const workspace = openWorkspace(flags.files, flags)
    this.#flags = flags
    this.#site = new Site(loadModel(workspace), siteOptions(flags), SITE_TOOLS)
    this.#colours = coloursFor(this.#site)
    this.#watcher.follow(this.#site.model, workspace, [...workspace.named, workspace.absolute('sig')])
    this.#updates.publish({ version: this.#version })
  }

  updatesFor(): Channel {
    return this.#updates
  }

  async reply(address: string): Promise<Reply | undefined> {
    const site = this.#site
    const path = address === '/' ? FIRST_PAGE : address.slice(1)
    if (address === SCRIPT) return ownFileReply(builtPath('site-assets/live.js'))
    if (site.map.pages.has(path))
      return ownReply(
        path,
        await livePage(site, path, { colours: this.#colours, script: SCRIPT, version: this.#version }),
      )
    const moved = site.map.redirects.get(path)
    if (moved !== undefined) return ownReply(path, redirectPage(path, moved))
    const make = SHARED_FILES.get(path)
    return make ? ownReply(path, await make(site)) : copyReply(site.copies.get(path))
  }

  #takeIn(paths: string[], moved: string[]): void {
    try {
      // The same warnings would fill the terminal at every save.
      const workspace = openWorkspace(this.#flags.files, this.#flags, { onProgress: undefined, onWarning: undefined })
      const model = refreshed(this.#site.model, workspace, paths)
      if (model !== this.#site.model) {
        this.#site = new Site(model, { ...this.#site.options, onWarning: undefined }, SITE_TOOLS)
        this.#version = randomUUID()
        this.#updates.publish({ version: this.#version })
      }
      this.#watcher.follow(this.#site.model, workspace, moved)
    } catch (error) {
      this.#updates.publish({ version: this.#version, error: (error as Error).message })
    }
  }
}
