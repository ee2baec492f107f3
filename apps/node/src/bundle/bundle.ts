// Finds the source of an application's gems where Bundler has put it, without running Bundler.
import { homedir } from 'node:os'
import { isInside, join, nameOf, namesIn, relative, startOf, upwardsFrom } from '@rdoc-markup/project/disk'
import { disk, isFolder, portable } from '../disk.js'
import { gemHomes, versionsIn } from '../ri-rubies.js'
import { type LockedGem, lockedGemsIn } from './lockfile.js'

export const LOCKFILES = ['Gemfile.lock', 'gems.locked']
const ENGINES = ['ruby', 'jruby', 'truffleruby']
const MOST_BYTES = 1 << 22

/** A folder whose documentation gets an index of its own. */
export interface Source {
  folder: string
  /** A gem's name and its release, such as `rake` and `rake-13.2.1`. */
  names: string[]
  /** For the project itself, the paths in it that hold other gems. Of a gem, only the library and the top pages are read. */
  without?: string[]
}

export interface Bundle {
  project: Source
  /** Those that are installed. */
  gems: Source[]
}

/** The environment goes after the project's own configuration, and before the user's. */
function settingOf(name: string, root: string): string | undefined {
  const { env } = process
  const inFile = (path: string): string | undefined =>
    new RegExp(`^${name}: *["']?([^"'\\r\\n]+)`, 'm').exec(startOf(disk, portable(path), MOST_BYTES))?.[1]
  const own = join(join(root, portable(env.BUNDLE_APP_CONFIG || '.bundle')), 'config')
  return inFile(own) ?? (env[name] || undefined) ?? inFile(env.BUNDLE_USER_CONFIG || `${homedir()}/.bundle/config`)
}

function bundlePathOf(root: string): string {
  const path = settingOf('BUNDLE_PATH', root) ?? 'vendor/bundle'
  return join(root, portable(path.replace(/^~(?=\/)/, homedir())))
}

/** A repository or a folder may hold several gems, each in the folder of its gemspec. */
function folderOfGemspec(top: string, name: string): string {
  const inner = (folder: string): string[] => namesIn(disk, folder).map((each) => join(folder, each))
  const holds = (folder: string): boolean => disk.look(join(folder, `${name}.gemspec`)) !== undefined
  return holds(top) ? top : (inner(top).find(holds) ?? inner(top).flatMap(inner).find(holds) ?? top)
}

/** A gem's name and version, without its platform. */
const releaseOf = ({ name, version }: LockedGem): string => `${name}-${version.replace(/-.*/, '')}`

class Installations {
  readonly #root: string
  readonly #homes: string[]
  /** The folder of each release, by its name. */
  readonly #releases = new Map<string, string>()

  constructor(root: string, homes: string[]) {
    this.#root = root
    this.#homes = homes
    for (const folder of homes.toReversed().map((home) => join(home, 'gems')))
      for (const release of namesIn(disk, folder)) this.#releases.set(release, join(folder, release))
  }

  folderOf(gem: LockedGem): string | undefined {
    const { name, version, source, remote, revision } = gem
    if (source === 'GEM') return this.#releases.get(`${name}-${version}`) ?? this.#forAnyPlatform(releaseOf(gem))
    const checkout = `bundler/gems/${remote.replace(/(?:\.git)?\/*$/, '').replace(/.*[/:]/, '')}-${revision.slice(0, 12)}`
    const places = source === 'PATH' ? [join(this.#root, remote)] : this.#homes.map((home) => join(home, checkout))
    const top = places.find(isFolder)
    return top && folderOfGemspec(top, name)
  }

  /** The lockfile may be from another machine. A release has the same documentation on every platform. */
  #forAnyPlatform(release: string): string | undefined {
    return [...this.#releases].find(([each]) => `${each}-`.startsWith(`${release}-`))?.[1]
  }
}

const gemspecsIn = (folder: string): string[] =>
  namesIn(disk, folder).flatMap((name) => /^(.+)\.gemspec$/.exec(name)?.[1] ?? [])

const lockfileIn = (folder: string): string | undefined =>
  LOCKFILES.map((name) => join(folder, name)).find((path) => disk.look(path)?.kind === 'file')

/** The bundle of the nearest lockfile in or above a folder. A gem's checkout may have none, and is then a bundle of one. */
export function bundleAround(folder: string): Bundle | undefined {
  const around = [...upwardsFrom(folder)]
  const root = around.find(lockfileIn) ?? around.find((each) => gemspecsIn(each).length > 0)
  if (root === undefined) return undefined
  const path = bundlePathOf(root)
  const homes = [...ENGINES.flatMap((engine) => versionsIn(join(path, engine))), path, ...gemHomes()].map((home) =>
    join(root, portable(home)),
  )
  const installations = new Installations(root, homes)
  const gems = new Map<string, Source>()
  const lockfile = lockfileIn(root)
  const locked = lockfile === undefined ? [] : lockedGemsIn(startOf(disk, lockfile, MOST_BYTES))
  for (const gem of locked) {
    const found = gems.has(gem.name) ? undefined : installations.folderOf(gem)
    if (found !== undefined && found !== root) gems.set(gem.name, { folder: found, names: [gem.name, releaseOf(gem)] })
  }
  const others = [path, ...homes, ...Array.from(gems.values(), (gem) => gem.folder)].filter(
    (each) => each !== root && isInside(root, each),
  )
  const outermost = others.filter((each) => !others.some((other) => other !== each && isInside(other, each)))
  const without = [...new Set(outermost)].map((each) => relative(root, each))
  return { project: { folder: root, names: [...gemspecsIn(root), nameOf(root)], without }, gems: [...gems.values()] }
}
