// Paths with `/` between folders on every system. An absolute one starts with `/`, a drive or a network share.
import { pathBeside } from '@rdoc-markup/markup'

const topOf = (path: string): string => /^(?:[A-Za-z]:\/|\/\/?)?/.exec(path)?.[0] ?? ''

export const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1)

/** The top of a disk is its own parent. The parent of a lone name is empty. */
export const parentOf = (path: string): string => path.slice(0, Math.max(topOf(path).length, path.lastIndexOf('/')))

/** What `path` means in `folder`. An absolute path means itself. */
export function join(folder: string, path: string): string {
  const whole = topOf(path) || folder === '' ? path : `${folder.replace(/\/$/, '')}/${path}`
  const top = topOf(whole)
  return top + pathBeside('', whole.slice(top.length))
}

export function isInside(folder: string, path: string): boolean {
  return path === folder || path.startsWith(folder.endsWith('/') ? folder : `${folder}/`)
}

/** A path, its parent and so on. */
export function* upwardsFrom(path: string): Generator<string> {
  yield path
  if (parentOf(path) !== path) yield* upwardsFrom(parentOf(path))
}

/** The way from a folder to a path. Both are absolute, and between two drives so is the way. */
export function relative(folder: string, path: string): string {
  let way = ''
  for (const shared of upwardsFrom(folder)) {
    if (isInside(shared, path)) return join(way, path.slice(shared.length).replace(/^\//, ''))
    way += '../'
  }
  return path
}

export const isHidden = (path: string): boolean => /(?:^|\/)\.(?!\.?(?:\/|$))/.test(path)
