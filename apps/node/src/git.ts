import { parse } from 'node:path'
import { requireLate } from './disk.js'

const PATIENCE = 20_000
const MOST_BYTES = 1 << 28

/** A hook sets these for its own repository, and they would make git answer for that one in every folder. */
const OF_ONE_REPOSITORY = /^GIT_(?:DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|OBJECT_DIRECTORY|PREFIX)$/

/** The ignored files of a checkout. A folder that is ignored whole stands for all that is in it. */
export function ignoredByGit(top: string): Set<string> | undefined {
  const { spawnSync } = requireLate('node:child_process') as typeof import('node:child_process')
  const { dir, root } = parse(top)
  const inherited = Object.entries(process.env).filter(([name]) => !OF_ONE_REPOSITORY.test(name))
  // The checkout's own configuration is untrusted. It could name a program to run as a file monitor, or to fetch with.
  const env = { ...Object.fromEntries(inherited), GIT_ALLOW_PROTOCOL: '', GIT_CEILING_DIRECTORIES: dir }
  const { status, stdout } = spawnSync(
    'git',
    [
      '-C',
      top,
      '-c',
      'core.fsmonitor=',
      'ls-files',
      '-z',
      '--others',
      '--ignored',
      '--exclude-standard',
      '--directory',
    ],
    // Windows looks for a program in the working folder first.
    { env, cwd: root, encoding: 'utf8', timeout: PATIENCE, maxBuffer: MOST_BYTES, stdio: ['ignore', 'pipe', 'ignore'] },
  )
  if (status !== 0) return undefined
  const paths = stdout.normalize().split('\0')
  // Git also lists a folder that no pattern names if all in it is ignored, and then lists that too.
  const isNamed = (path: string, index: number): boolean => !path.endsWith('/') || !paths[index + 1]?.startsWith(path)
  return new Set(paths.filter(isNamed).map((path) => path.replace(/\/$/, '')))
}
