// Browsers skip control characters and spaces before a URL, and tabs and line breaks inside it.
const IGNORED_BY_BROWSERS = /[\0- ]/g
const DANGEROUS_SCHEME = /^(?:javascript|vbscript|data|file):/i

/** Whether following the URL runs no script and opens no local file. */
export function isSafeUrl(url: string): boolean {
  const colon = url.indexOf(':')
  return colon < 0 || !DANGEROUS_SCHEME.test(url.slice(0, colon + 1).replace(IGNORED_BY_BROWSERS, ''))
}

export function hasScheme(url: string): boolean {
  return /^[a-z][a-z\d+.-]*:/i.test(url)
}

/** Whether the URL means something to RDoc alone, as `rdoc-ref:Foo` does. */
export function isRdocUrl(url: string): boolean {
  return /^rdoc-[a-z]+:/.test(url)
}

const EMPTY_STEPS = /(?<=^|\/)\.?\//g
const DOT_STEPS = /(?<=^|\/)\.\/|(?:^|\/)\.$/g

/** The URL of `path` as seen from the page at `fromPath`. Both start at the root of the documentation. */
export function relativeUrl(fromPath: string, path: string): string {
  if (!fromPath.includes('/') || /^[/#]/.test(path) || hasScheme(path)) return path
  const from = fromPath.replace(EMPTY_STEPS, '')
  const to = path.replace(DOT_STEPS, '')
  let shared = 0
  let way = ''
  for (let end = from.indexOf('/') + 1; end > 0; end = from.indexOf('/', end) + 1) {
    if (way === '' && to.startsWith(from.slice(shared, end), shared)) shared = end
    else way += '../'
  }
  return way + to.slice(shared)
}

/** The opposite of `relativeUrl`: the path from the root that `path` means in the page at `fromPath`. */
export function pathBeside(fromPath: string, path: string): string {
  const folders = fromPath.split('/').slice(0, -1)
  for (const part of path.split('/')) {
    if (part === '..' && folders.length > 0 && folders.at(-1) !== '..') folders.pop()
    else if (part !== '.' && part !== '') folders.push(part)
  }
  return folders.join('/')
}

/** The page that RDoc generates from a source file: `docs/a.b.md` gives `docs/a_b_md.html`. */
export function pagePath(file: string): string {
  const nameStart = file.lastIndexOf('/') + 1
  return `${file.slice(0, nameStart)}${file.slice(nameStart).replaceAll('.', '_')}.html`
}

/** Undoes percent-encoding, unless it is malformed. */
export function decodeUrl(url: string): string {
  try {
    return decodeURIComponent(url)
  } catch {
    return url
  }
}
