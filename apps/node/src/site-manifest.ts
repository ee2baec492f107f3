// A written site lists its files, so that a later run removes only those, and no reader takes them for source.
import { lstatSync, readFileSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'

export const SITE_MANIFEST = '.rdoc-markup-site'

const HEADING = '# rdoc-markup wrote these files, and removes each when it is no longer part of the site.\n'

/** The hash of each file that a site in this folder has, by its path from the folder. */
export function readSiteManifest(folder: string): Map<string, string> {
  const file = join(folder, SITE_MANIFEST)
  const text = lstatSync(file, { throwIfNoEntry: false })?.isFile() ? readFileSync(file, 'utf8') : ''
  return new Map(Array.from(text.matchAll(/^([\da-f]+) ([^\r\n]+)/gm), ([, hash = '', path = '']) => [path, hash]))
}

export function siteManifestText(hashes: ReadonlyMap<string, string>): string {
  const lines = [...hashes.keys()].sort().map((path) => `${hashes.get(path)} ${path}\n`)
  return HEADING + lines.join('')
}

/** Knows the files that sites have written. Those of a Markdown site would otherwise be read as pages. */
export class SiteOutputs {
  readonly #manifests = new Map<string, Map<string, string>>()

  /** `file` is a real path. */
  has(file: string): boolean {
    for (let inner = file, folder = dirname(file); folder !== inner; inner = folder, folder = dirname(folder)) {
      const manifest = this.#manifests.get(folder) ?? readSiteManifest(folder)
      this.#manifests.set(folder, manifest)
      if (manifest.size > 0 && manifest.has(relative(folder, file).replaceAll(sep, '/'))) return true
    }
    return false
  }
}
