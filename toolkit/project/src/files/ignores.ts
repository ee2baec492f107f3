// What git ignores. Git itself is asked, since only it knows its index and its configuration. Where it cannot answer, as
// in an unpacked archive, the `.gitignore` files are read.
import ignore, { type Ignore } from 'ignore'
import { type Host, startOf } from '../disk/host.js'
import { join, relative } from '../disk/paths.js'
import { isRepository } from '../settings/root.js'

const MOST_BYTES = 1 << 20

/** Says whether git ignores a file or a folder, at an absolute path directly in one folder. */
export interface Ignores {
  has(path: string, isFolder: boolean): boolean
  /** The same for a folder inside that one. */
  inside(folder: string): Ignores
}

/** Matching takes a path's depth to the power of the `**` in a pattern. Past three, the middle ones merge, which ignores more. */
function withFewGlobstars(pattern: string): string {
  const parts = pattern.split('**')
  return parts.length <= 4 ? pattern : [parts[0], parts[1], parts.at(-1)].join('**')
}

/** The patterns of a folder's own file, with that folder. */
type Level = [folder: string, patterns: Ignore]

const newPatterns = (): Ignore => ignore({ ignorecase: false, allowRelativePaths: true })

function byPatterns(host: Host, outer: readonly Level[], folder: string): Ignores {
  const text = ['.git/info/exclude', '.gitignore']
    .map((name) => startOf(host.files, join(folder, name), MOST_BYTES))
    .join('\n')
  const own: Level[] = text.trim() ? [[folder, newPatterns().add(text.split(/\r?\n/).map(withFewGlobstars))]] : []
  // An outer pattern would go on matching all that is in a folder which an inner `!` has taken back.
  const reopened = outer.map(([home, patterns]): Level => {
    const path = `${relative(home, folder)}/`
    return [
      home,
      patterns.ignores(path)
        ? newPatterns()
            .add(patterns)
            .add(`!/${path.replace(/[\\*?[]/g, '\\$&')}`)
        : patterns,
    ]
  })
  const levels = [...own, ...reopened]
  return {
    has(path, isFolder) {
      for (const [home, patterns] of levels) {
        const { ignored, unignored } = patterns.test(relative(home, path) + (isFolder ? '/' : ''))
        if (ignored || unignored) return ignored
      }
      return false
    },
    inside: (inner) => byPatterns(host, levels, inner),
  }
}

/** For a folder that nothing above it has a say in. */
export function ignoresFrom(host: Host, top: string): Ignores {
  const ignored = isRepository(host.files, top) ? host.ignoredByGit?.(top) : undefined
  if (!ignored) return byPatterns(host, [], top)
  const byGit: Ignores = { has: (path) => ignored.has(relative(top, path).normalize()), inside: () => byGit }
  return byGit
}
