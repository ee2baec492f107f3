// Finds the Rubies that are installed without running any: starting one takes longer than a whole lookup.
import { existsSync } from 'node:fs'
import { homedir } from 'node:os'
import { basename, delimiter, dirname, join } from 'node:path'
import { namesIn, startOf } from '@rdoc-markup/project/disk'
import { disk, realPath } from './disk.js'

/** A program that keeps several Rubies and chooses among them. */
interface VersionManager {
  /** Holds its `shims` folder. */
  root: string
  /** Holds a folder for each version. */
  installs: string
  /** The version that the environment asks for. */
  version: string | undefined
  /** The file that names the default version. */
  defaults: string
}

/** The first Ruby version in each sort of file. */
const VERSION_IN = {
  plain: /^(\S+)/,
  toolVersions: /^ruby[ \t]+(\S+)/m,
  toml: /^"?ruby"?[ \t]*=[^"'\n]*["']([^"'\n]+)/m,
}
const PROJECT_FILES = ['mise.toml', '.mise.toml', '.tool-versions', '.ruby-version']
const LARGEST_VERSION_FILE = 1_000_000

export const dataHome = (): string => process.env.XDG_DATA_HOME || join(homedir(), '.local/share')

/** Compares by numbers, so that 3.10 is newer than 3.9. A pre-release is older than its release. */
export function newestFirst(first: string, second: string): number {
  const partsOf = (version: string): string[] => version.match(/\d+|[a-z]+/gi) ?? []
  const left = partsOf(first)
  const right = partsOf(second)
  const rank = (part = '0'): number => (/\d/.test(part) ? Number(part) : -1)
  for (let index = 0; index < Math.max(left.length, right.length); index++) {
    const difference = rank(right[index]) - rank(left[index])
    if (difference !== 0) return difference
  }
  return 0
}

/** The paths of what a folder holds, the newest version first. One that cannot be read holds nothing. */
export function versionsIn(folder: string): string[] {
  return namesIn(disk, folder)
    .sort(newestFirst)
    .map((name) => join(folder, name))
}

function versionManagers(): VersionManager[] {
  const { env } = process
  const rbenv = env.RBENV_ROOT || join(homedir(), '.rbenv')
  const asdf = env.ASDF_DATA_DIR || join(homedir(), '.asdf')
  const mise = env.MISE_DATA_DIR || join(dataHome(), 'mise')
  const miseDefaults = join(env.XDG_CONFIG_HOME || join(homedir(), '.config'), 'mise/config.toml')
  return [
    { root: rbenv, installs: join(rbenv, 'versions'), version: env.RBENV_VERSION, defaults: join(rbenv, 'version') },
    {
      root: asdf,
      installs: join(asdf, 'installs/ruby'),
      version: env.ASDF_RUBY_VERSION,
      defaults: join(homedir(), '.tool-versions'),
    },
    { root: mise, installs: join(mise, 'installs/ruby'), version: env.MISE_RUBY_VERSION, defaults: miseDefaults },
  ]
}

function versionInFile(file: string): string | undefined {
  const sort = file.endsWith('.toml') ? 'toml' : file.endsWith('.tool-versions') ? 'toolVersions' : 'plain'
  return VERSION_IN[sort].exec(startOf(disk, file, LARGEST_VERSION_FILE))?.[1]
}

/** The version that the current folder, or the nearest one around it, asks for. */
function projectVersion(folder: string): string | undefined {
  const version = PROJECT_FILES.map((file) => versionInFile(join(folder, file))).find(Boolean)
  return version ?? (dirname(folder) === folder ? undefined : projectVersion(dirname(folder)))
}

/** The Ruby that a manager would run, or its newest if that one is not installed. */
function chosenBy({ installs, version, defaults }: VersionManager): string[] {
  const installed = versionsIn(installs)
  if (installed.length === 0) return []
  const wanted = (version || projectVersion(process.cwd()) || versionInFile(defaults))?.replace(/^ruby-/, '')
  if (wanted === 'system') return []
  const fitting = installed.filter((folder) => `${basename(folder)}.`.startsWith(`${wanted}.`))
  return [...fitting, ...installed].slice(0, 1)
}

/** The folders that Rubies are installed in, such as `/usr`. The one that the shell would run comes first. */
export function rubyPrefixes(): string[] {
  const managers = versionManagers()
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => {
    const manager = managers.find(({ root }) => join(root, 'shims') === join(folder))
    if (manager) return chosenBy(manager)
    const ruby = ['ruby', 'ruby.exe'].map((name) => join(folder, name)).find(existsSync)
    const real = ruby && realPath(ruby)
    return real ? [dirname(dirname(real))] : []
  })
  return [...new Set([...onPath, ...managers.flatMap(chosenBy), '/usr/local', '/usr'])]
}

function gemHomesOf(prefix: string): string[] {
  // Homebrew keeps gems outside the Ruby, so that they outlast an upgrade.
  const versioned = [prefix, prefix.replace(/\/Cellar\/.*/, '')].map((root) => join(root, 'lib/ruby/gems'))
  if (prefix === '/usr') versioned.push('/var/lib/gems', '/usr/share/rubygems-integration')
  return [...new Set(versioned)].flatMap(versionsIn).concat(join(prefix, 'share/gems'))
}

/** The folders that gems are installed in, each with its `gems` and `doc`. */
export function gemHomes(prefixes: readonly string[] = rubyPrefixes()): string[] {
  const { GEM_HOME = '', GEM_PATH = '' } = process.env
  return [
    ...[GEM_HOME, ...GEM_PATH.split(delimiter)].filter(Boolean),
    ...[join(homedir(), '.gem/ruby'), join(dataHome(), 'gem/ruby')].flatMap(versionsIn),
    ...prefixes.flatMap(gemHomesOf),
  ]
}
