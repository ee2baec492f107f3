// The files that a project's settings put on its site as they are.

import { isHidden, isInside, nameOf, relative } from '../disk/paths.js'
import type { DiskEntry } from '../files/checkout.js'
import type { Workspace } from '../files/workspace.js'
import type { ProjectWarning } from '../settings/options.js'
import { isPlainPath } from './addresses.js'

/** Why a file must not be made public, whoever asks for it. GitHub's own folder is hidden, and yet holds a README's logo. */
export function obstacleToPublish({ absolute, real, standing }: DiskEntry, workspace: Workspace): string | undefined {
  const path = workspace.pathOf(absolute)
  if (!isInside(workspace.realRoot, real) || (path !== '' && !isPlainPath(path))) return 'it is outside the project'
  if (standing === 'output') return 'it lies in the output of a generator'
  if (standing === 'ignored') return 'git ignores it'
  const paths = [path, workspace.pathOf(real)].map((each) =>
    each.replace(/^\.github\/(?=.*\.(?:png|svg|jpe?g|gif|webp)$)/i, ''),
  )
  return paths.some(isHidden) ? 'it is hidden' : undefined
}

export class StaticFiles {
  /** The absolute path of each, by its path in the site. */
  readonly sources = new Map<string, string>()
  /** The paths in the site of those that every page loads. */
  readonly stylesheets: string[] = []
  readonly problems: ProjectWarning[] = []
  /** The other way round. */
  readonly places = new Map<string, string>()

  constructor(workspace: Workspace) {
    const { staticPaths = [], stylesheets = [] } = workspace.project
    for (const path of staticPaths) this.#addNamed(workspace, path)
    for (const [from, to] of workspace.yard?.assets ?? []) {
      const [path = '', place = ''] = [from, to].map((each) => workspace.pathOf(workspace.absolute(each)))
      if (place === '' || isPlainPath(place)) this.#addNamed(workspace, path, place)
      else this.#leaveOut(workspace, path, `${to} is outside the site`)
    }
    for (const path of stylesheets) {
      const entry = this.#allowed(workspace, path)
      if (!entry) continue
      if (entry.kind === 'file' && /\.css$/i.test(path) && this.#add(nameOf(path), entry))
        this.stylesheets.push(nameOf(path))
      else this.#leaveOut(workspace, path, 'it is no .css file with a name of its own')
    }
  }

  /** Without a place `to`, a file goes to the top of the site, and so does what a folder holds. */
  #addNamed(workspace: Workspace, path: string, to = ''): void {
    const top = this.#allowed(workspace, path)
    const pending = top ? [top] : []
    for (const entry of pending) {
      const own = workspace.pathOf(entry.absolute)
      const place =
        entry === top ? to || nameOf(path) : (to && `${to}/`) + relative(workspace.absolute(path), entry.absolute)
      if (entry.kind === 'file') {
        if (!this.#add(place, entry)) this.#leaveOut(workspace, own, `another file is copied to ${place}`)
      } else if (entry.kind !== 'folder' || (entry.isLink && entry !== top))
        this.#leaveOut(workspace, own, 'it is no plain file or folder')
      else
        for (const { absolute, standing } of workspace.checkout.entriesIn(entry.absolute, true)) {
          const inner = standing !== 'output' && this.#allowed(workspace, workspace.pathOf(absolute))
          if (inner) pending.push(inner)
        }
    }
  }

  #add(place: string, { real }: DiskEntry): boolean {
    if (!this.sources.has(place)) this.sources.set(place, real)
    if (this.sources.get(place) === real) this.places.set(real, place)
    return this.sources.get(place) === real
  }

  #allowed(workspace: Workspace, path: string): DiskEntry | undefined {
    const entry = workspace.checkout.entryAt(workspace.absolute(path))
    const obstacle = entry ? obstacleToPublish(entry, workspace) : 'there is no such file or folder'
    if (obstacle === undefined) return entry
    const fix = path.startsWith('../') ? 'Name a path that starts at the root' : 'If it is wanted, put it there by hand'
    this.#leaveOut(workspace, path, obstacle, fix)
    return undefined
  }

  #leaveOut(workspace: Workspace, path: string, reason: string, fix?: string): void {
    const message = `It is not copied to the site, because ${reason}`
    this.problems.push({ file: workspace.shown(path), code: 'unpublished-file', message, fix })
  }
}
