// A written site lists its files, so that a later run removes only those, and no reader takes them for source.
import { type Files, startOf } from '../disk/host.js'
import { join } from '../disk/paths.js'

export const SITE_LIST = '.rdoc-markup-site'
/** Lists the files that a run is about to write, in the same format. It is there until a run has finished. */
export const PENDING_LIST = `${SITE_LIST}-pending`
/** RDoc leaves this file in a folder that it has written. */
const RDOC_MARK = 'created.rid'

const HEADING = '# rdoc-markup wrote these files, and removes each when it is no longer part of the site.\n'
const MOST_BYTES = 1 << 26

/** The lines of one list. Their paths start at its folder. */
export function listedIn(files: Files, list: string): [path: string, hash: string][] {
  const text = startOf(files, list, MOST_BYTES)
  return Array.from(text.matchAll(/^([\da-f]+) ([^\r\n]+)/gm), ([, hash = '', path = '']) => [path, hash])
}

/** The hash of each file that a site in this folder has, or that an unfinished run may have written. */
export function readSiteList(files: Files, folder: string): Map<string, string> {
  return new Map([SITE_LIST, PENDING_LIST].flatMap((name) => listedIn(files, join(folder, name))))
}

export function siteListText(hashes: ReadonlyMap<string, string>): string {
  const lines = [...hashes.keys()].sort().map((path) => `${hashes.get(path)} ${path}\n`)
  return HEADING + lines.join('')
}

/** Whether a folder is RDoc's output, and no site of ours has taken it over yet. */
export function isRdocOutput(files: Files, folder: string): boolean {
  return files.look(join(folder, RDOC_MARK)) !== undefined && files.look(join(folder, SITE_LIST)) === undefined
}
