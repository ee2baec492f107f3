// How the addresses of a site are spelled. They are RDoc's.
import { namesModule, type Reference } from '@rdoc-markup/formatter/crossref'
import { decodeUrl, hasScheme, isSafeUrl, relativeUrl } from '@rdoc-markup/markup'
import type { Entry, ModuleEntry } from '../texts/types.js'

export const FIRST_PAGE = 'index.html'
/** RDoc's name for the page that lists everything. */
export const CONTENTS_PAGE = 'table_of_contents.html'

/** The most that file systems allow in one name, less room for a longer ending. */
const LONGEST_NAME_IN_BYTES = 250

export const isModule = (entry: Entry): entry is ModuleEntry => namesModule(entry)

/** Whether a path stays inside the folder that it is joined to, on any system. */
export function isPlainPath(path: string): boolean {
  const isPlainName = (name: string): boolean =>
    !/^\.{0,2}$|[\0-\x1f\\]/.test(name) && new TextEncoder().encode(name).length <= LONGEST_NAME_IN_BYTES
  return path.split('/').every(isPlainName)
}

/** The same for two paths that are one file on macOS and Windows. */
export const foldCase = (path: string): string => path.normalize().toLowerCase()

/** A file may be called `a#b` or `javascript:x`, and must still be only a path. */
export function encodePath(path: string): string {
  if (/^[\w./-]*$/.test(path)) return path
  // Half of a surrogate pair cannot be encoded.
  return encodeURIComponent(path.replace(/\p{Surrogate}/gu, '\ufffd')).replaceAll('%2F', '/')
}

/** The file of a class, module or page. */
export const pathOf = ({ kind, url }: Reference): string => (kind === 'page' ? decodeUrl(url) : url)

export const anchorOfMember = ({ url }: Reference): string => url.slice(url.lastIndexOf('#') + 1)

/** The link from the page at the path `from` to an entry, which may be on another site. */
export function hrefOf(entry: Reference, from: string): string {
  if (hasScheme(entry.url) || entry.url.startsWith('/')) return entry.url
  if (entry.kind === 'page' || namesModule(entry)) return hrefOfPath(pathOf(entry), from)
  const hash = entry.url.lastIndexOf('#')
  const page = entry.url.slice(0, hash)
  return (page === from ? '' : hrefOfPath(page, from)) + entry.url.slice(hash)
}

export function hrefOfPath(path: string, from: string): string {
  return relativeUrl(encodePath(from), encodePath(path))
}

/** Where `webcvs` says that a file can be read. Without `%s` the path goes at the end, as in RDoc. */
export function sourceUrl(webcvs: string | undefined, file: string, line?: number): string | undefined {
  if (!webcvs) return undefined
  const path = encodePath(file)
  const url = webcvs.includes('%s') ? webcvs.replaceAll('%s', () => path) : webcvs + path
  if (!isSafeUrl(url)) return undefined
  return line === undefined || url.includes('#') ? url : `${url}#L${line}`
}

/** A URL without a scheme or a host. Its `path` is decoded, and is empty for a place on the same page. */
export function localTarget(url: string): { path: string; query: string; fragment: string | undefined } | undefined {
  if (url === '' || hasScheme(url) || url.startsWith('//')) return undefined
  const [, path = '', query = '', fragment] = /^([^#?]*)([^#]*)(?:#(.*))?/s.exec(url) ?? []
  return { path: decodeUrl(path), query, fragment }
}

/** The query and the fragment of a URL, as they are typed. */
export const suffixOf = (url: string): string => url.slice(url.search(/[?#]|$/))
