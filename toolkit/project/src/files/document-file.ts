// A `.document` file lists what to read in its folder, as Ruby's globs.
import picomatch from 'picomatch'
import { join, nameOf } from '../disk/paths.js'

export const DOCUMENT_FILE = '.document'

/** Matching takes the length of a name to the power of the stars in its pattern. */
const MOST_STARS = 4
/** Each pair of braces multiplies the globs. */
const MOST_ALTERNATIVES = 1000
const INNERMOST_BRACES = /\{([^{}]*)\}/

/** What a wildcard may match in a folder, and whether `**` goes on into it. */
export type ListFolder = (folder: string) => { absolute: string; isOpen: boolean }[]

export const globsIn = (text: string): Set<string> => new Set(text.replace(/#.*/g, '').match(/\S+/g))

/** Braces go first, because a `/` may stand inside them. */
function alternativesOf(glob: string): string[] {
  const globs = new Set([glob])
  for (const each of globs) {
    const braces = INNERMOST_BRACES.exec(each)
    for (const choice of braces?.[1]?.split(',') ?? []) globs.add(each.replace(INNERMOST_BRACES, () => choice))
    if (globs.size > MOST_ALTERNATIVES) throw new Error(`it has more than ${MOST_ALTERNATIVES} alternatives`)
  }
  return [...globs].filter((each) => !INNERMOST_BRACES.test(each))
}

/** One part of a glob, applied to the paths that the parts before it gave. */
function step(paths: string[], part: string, list: ListFolder): string[] {
  if (!/[*?[\\]/.test(part)) return paths.map((path) => join(path, part))
  if (part === '**') {
    const below = new Set(paths)
    for (const path of below) for (const { absolute, isOpen } of list(path)) if (isOpen) below.add(absolute)
    return [...below]
  }
  if (part.split(/\*+/).length > MOST_STARS + 1) throw new Error(`one of its names has more than ${MOST_STARS} stars`)
  const matches = picomatch(part, { posix: true, noextglob: true, nonegate: true, nobrace: true })
  return paths.flatMap(list).flatMap(({ absolute }) => (matches(nameOf(absolute)) ? absolute : []))
}

/** The paths that one glob of a folder's `.document` means. Those without a wildcard need not exist. */
export function pathsOfGlob(glob: string, folder: string, list: ListFolder): string[] {
  // At the end of a glob, `**` means no more than `*`.
  const partsOf = (each: string): string[] => each.replace(/\*\*$/, '*').split('/')
  return alternativesOf(glob).flatMap((each) =>
    partsOf(each).reduce((paths, part) => step(paths, part, list), [folder]),
  )
}
