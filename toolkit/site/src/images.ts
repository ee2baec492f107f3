import { statSync } from 'node:fs'
import { extname, join } from 'node:path'
import { decodeUrl, hasScheme } from '@rdoc-markup/markup'
import { isInside, realPath } from '@rdoc-markup/node'

const IMAGE_TYPES = new Map(
  Object.entries({
    '.png': 'image/png',
    '.gif': 'image/gif',
    '.jpg': 'image/jpeg',
    '.jpeg': 'image/jpeg',
    '.bmp': 'image/bmp',
    '.webp': 'image/webp',
    '.avif': 'image/avif',
    '.svg': 'image/svg+xml',
  }),
)

export const imageTypeOf = (path: string): string | undefined => IMAGE_TYPES.get(extname(path).toLowerCase())

/** A URL that names a file of the same site, as its decoded path and its `?query#fragment`. */
export function localTarget(url: string): { path: string; suffix: string } | undefined {
  const [path = ''] = url.split(/[?#]/, 1)
  if (path === '' || hasScheme(url) || url.startsWith('//')) return undefined
  return { path: decodeUrl(path), suffix: url.slice(path.length) }
}

/** The real path of a file in a folder. A `..` or a symbolic link that leads out of the folder gives nothing. */
export function fileInside(folder: string, path: string): string | undefined {
  const [realFolder, file] = [realPath(folder), realPath(join(folder, path))]
  return realFolder && file && isInside(realFolder, file) && statSync(file).isFile() ? file : undefined
}

/** The images that pages show. Text cannot make any other file public, nor one outside the project. */
export class Images {
  /** Each one's path in the project, by its path in the site. */
  readonly shown = new Map<string, string>()
  readonly #root: string

  constructor(root: string) {
    this.#root = root
  }

  has(source: string): boolean {
    return this.#fileOf(source) !== undefined
  }

  /** The real path of the image at a path in the site. */
  fileAt(path: string): string | undefined {
    const source = this.shown.get(path)
    return source === undefined ? undefined : this.#fileOf(source)
  }

  #fileOf(source: string): string | undefined {
    const file = imageTypeOf(source) && fileInside(this.#root, source)
    return file && imageTypeOf(file) ? file : undefined
  }
}
