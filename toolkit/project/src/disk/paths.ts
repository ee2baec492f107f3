// Paths with `/` between folders on every system. An absolute one starts with `/`, a drive or a network share.
import { pathBeside } from '@rdoc-markup/markup'

function topOf(path: string): string {
  if (path.startsWith('/')) return path.startsWith('//') ? '//' : '/'
  return /^[A-Za-z]:\//.test(path) ? path.slice(0, 3) : ''
}

/** An empty step, a `.` or a `..`. Most paths have none, and need not be taken apart. */
const UNTIDY = /(?:^|\/)\.{0,2}(?:\/|$)/

export const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1)

/** The top of a disk is its own parent. The parent of a lone name is empty. */
export const parentOf = (path: string): string => path.slice(0, Math.max(topOf(path).length, path.lastIndexOf('/')))

/** What `path` means in `folder`. An absolute path means itself. */
export function join(folder: string, path: string): string {
  const whole = topOf(path) || folder === '' ? path : `${folder.replace(/\/$/, '')}/${path}`
  const top = topOf(whole)
  const rest = whole.slice(top.length)
  return UNTIDY.test(rest) ? top + pathBeside('', rest) : whole
}

export function isInside(folder: string, path: string): boolean {
  return path === folder || path.startsWith(folder.endsWith('/') ? folder : `${folder}/`)
}

/** A path, its parent and so on. */
export function* upwardsFrom(path: string): Generator<string> {
  let step = path
  for (; parentOf(step) !== step; step = parentOf(step)) yield step
  yield step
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
