// A written site lists its files, so that a later run removes only those, and no reader takes them for source.
import { type Files, startOf } from './host.js'
import { join } from './paths.js'

export const SITE_LIST = '.rdoc-markup-site'
/** RDoc leaves this file in a folder that it has written. */
const RDOC_MARK = 'created.rid'

const HEADING = '# rdoc-markup wrote these files, and removes each when it is no longer part of the site.\n'
const MOST_BYTES = 1 << 26

/** The hash of each file that a site in this folder has, by its path from the folder. */
export function readSiteList(files: Files, folder: string): Map<string, string> {
  const text = startOf(files, join(folder, SITE_LIST), MOST_BYTES)
  return new Map(Array.from(text.matchAll(/^([\da-f]+) ([^\r\n]+)/gm), ([, hash = '', path = '']) => [path, hash]))
}

export function siteListText(hashes: ReadonlyMap<string, string>): string {
  const lines = [...hashes.keys()].sort().map((path) => `${hashes.get(path)} ${path}\n`)
  return HEADING + lines.join('')
}

/** Whether a folder is RDoc's output, and no site of ours has taken it over yet. */
export function isRdocOutput(files: Files, folder: string): boolean {
  return files.look(join(folder, RDOC_MARK)) !== undefined && files.look(join(folder, SITE_LIST)) === undefined
}
