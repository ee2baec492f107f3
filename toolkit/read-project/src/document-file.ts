// A `.document` file lists what to read in its folder, as globs.
import { createRequire } from 'node:module'
import { basename, join } from 'node:path'
import { decode, readBytes } from '@rdoc-markup/node'
import type Picomatch from 'picomatch'

export const DOCUMENT_FILE = '.document'

const MOST_BYTES = 1 << 20
/** Matching takes the length of a name to the power of the stars in its pattern. */
const MOST_STARS = 4

/** The paths of what stands in a folder, or none if it is not one that may be read. */
export type ListFolder = (folder: string) => string[]

function matcherOf(glob: string): (path: string) => boolean {
  if (glob.split(/\*+/).length > MOST_STARS + 1) throw new Error(`${glob} has more than ${MOST_STARS} stars`)
  const require = createRequire(import.meta.url)
  const picomatch: typeof Picomatch = require('picomatch')
  const matches = picomatch(glob, { noextglob: true, nonegate: true })
  return (path) => matches(basename(path))
}

/** One part of a glob, applied to the paths that the parts before it gave. */
function step(paths: string[], part: string, list: ListFolder): string[] {
  if (!/[*?[{]/.test(part)) return paths.map((path) => join(path, part))
  if (part !== '**') return paths.flatMap(list).filter(matcherOf(part))
  const below = new Set(paths)
  for (const path of below) for (const inner of list(path)) below.add(inner)
  return [...below]
}

/** The paths that a folder's `.document` lists. Those without a glob need not exist. */
export function listedPaths(folder: string, list: ListFolder): string[] {
  const text = decode(readBytes(join(folder, DOCUMENT_FILE), MOST_BYTES), DOCUMENT_FILE, {})
  const globs = new Set(text.replace(/#.*/g, '').match(/\S+/g))
  // At the end of a glob, `**` means no more than `*`.
  const partsOf = (glob: string): string[] => glob.replace(/\*\*$/, '*').split('/')
  return [...globs].flatMap((glob) => partsOf(glob).reduce((paths, part) => step(paths, part, list), [folder]))
}
