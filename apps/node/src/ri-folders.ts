// The places that ri looks in.
import { existsSync } from 'node:fs'
import { homedir } from 'node:os'
import { basename, join, resolve, sep } from 'node:path'
import type { Shelf } from '@rdoc-markup/store/lookup'
import { loadRi } from './load-ri.js'
import { dataHome, gemHomes, newestFirst, rubyPrefixes, versionsIn } from './ri-rubies.js'

export const STANDARD_PLACES = ['system', 'site', 'home', 'gems'] as const
type StandardPlace = (typeof STANDARD_PLACES)[number]

/** Where to search: first in the user's own folders, and then in these of the standard places. */
export interface RiPlaces {
  folders: readonly string[]
  standard: readonly StandardPlace[]
  /** The gems that are read from a bundle. Their ri data may be of another version. */
  bundled?: readonly string[]
}

type Place = Omit<Shelf, 'store'> & { folder: string }

const isRiFolder = (folder: string): boolean => existsSync(join(folder, 'cache.ri'))

/** `net-http` for `net-http-0.4.1`, and `nokogiri` for `nokogiri-1.16.0-x86_64-linux`. */
const gemNameOf = (release: string): string => release.replace(/-\d+(?:\.\w+)+(?:-.*)?$|-\d+$/, '')

/** Most systems have a folder for the version between, and some do not. */
function rubyFolder(prefix: string, name: 'system' | 'site'): string[] {
  const root = join(prefix, 'share/ri')
  return [root, ...versionsIn(root)]
    .map((folder) => join(folder, name))
    .filter(isRiFolder)
    .slice(0, 1)
}

/** The newest release of each gem that has ri data. */
function gemPlaces(prefixes: readonly string[]): Place[] {
  const newest = new Map<string, Place & { release: string }>()
  for (const documentation of gemHomes(prefixes).flatMap((home) => versionsIn(join(home, 'doc')))) {
    const release = basename(documentation)
    const name = gemNameOf(release)
    const folder = join(documentation, 'ri')
    const known = newest.get(name)
    if ((!known || newestFirst(release, known.release) < 0) && isRiFolder(folder))
      newest.set(name, { folder, release, names: [name, release], origin: `the gem ${release}` })
  }
  return [...newest.values()]
}

function placesIn({ folders, standard, bundled = [] }: RiPlaces): Place[] {
  const prefixes = rubyPrefixes()
  const rubyFolders = (name: 'system' | 'site'): string[] => prefixes.flatMap((prefix) => rubyFolder(prefix, name))
  const named = (name: string, found: string[], origin?: string): Place[] =>
    found.map((folder) => ({ folder, names: [name], origin: origin ?? folder }))
  const find: Record<StandardPlace, () => Place[]> = {
    system: () => named('ruby', rubyFolders('system'), 'Ruby'),
    site: () => named('site', rubyFolders('site')),
    home: () => named('home', [join(homedir(), '.rdoc'), join(dataHome(), 'rdoc')].filter(isRiFolder)),
    gems: () => gemPlaces(prefixes).filter(({ names: [name = ''] }) => !bundled.includes(name)),
  }
  return [...folders.flatMap((folder) => named(folder, [folder])), ...standard.flatMap((name) => find[name]())]
}

/** The stores in those places. One that cannot be opened is reported, and does not stop the others. */
export function installedShelves(places: RiPlaces, onError: (error: unknown) => void): Shelf[] {
  return placesIn(places).flatMap(({ folder, names, origin }) => {
    try {
      return [{ store: loadRi(folder), names, origin }]
    } catch (error) {
      onError(error)
      return []
    }
  })
}

/** A store that was named by its path answers to `ruby:`, and to any gem or project that the path names. */
export function shelfNamesFor(path: string): string[] {
  return [
    'ruby',
    ...resolve(path)
      .split(sep)
      .flatMap((part) => [gemNameOf(part), part]),
  ]
}
