import { readdirSync } from 'node:fs'
import { basename, join, relative, resolve } from 'node:path'
import { formatOfPath, INPUTS, outputOfPath } from '@rdoc-markup/formats/on-demand'
import { isFolder, isInside, reasonOf } from '@rdoc-markup/node'
import type { Flags } from './flags.js'
import { reportError } from './report.js'

const ENDINGS = Object.values(INPUTS)
  .map(({ endings }) => endings[0])
  .join(', ')
  .replace(/, (?!.*,)/, ' or ')

export interface FoundFile {
  path: string
  /** Its path among the others, which it keeps in an output folder. */
  place: string
}

function documentsIn(folder: string, flags: Flags): string[] {
  const outDir = flags['out-dir'] && resolve(flags['out-dir'])
  try {
    const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1))
    return entries.flatMap((entry) => {
      const path = join(folder, entry.name)
      if (entry.name.startsWith('.') || entry.name === 'node_modules' || resolve(path) === outDir) return []
      if (entry.isDirectory()) return documentsIn(path, flags)
      return (flags.from === 'json' ? outputOfPath(path) === 'json' : formatOfPath(path)) ? [path] : []
    })
  } catch (error) {
    reportError(`Cannot read ${folder}: ${reasonOf(error)}`)
    return []
  }
}

/** The named files, and the documents in the named folders. A folder that stands alone is the root of the places. */
export function findFiles(flags: Flags): FoundFile[] {
  const found = flags.files.flatMap((named) => {
    const paths = isFolder(named) ? documentsIn(named, flags) : [named]
    if (paths.length === 0) reportError(`There are no ${ENDINGS} files in ${named}`)
    const isOwnRoot = isFolder(named) && flags.files.length === 1
    const root = isOwnRoot ? named : isInside(resolve(), resolve(named)) ? '.' : join(named, '..')
    return paths.map((path) => ({ path, place: relative(root, path) || basename(path) }))
  })
  return [...new Map(found.map((file) => [resolve(file.path), file])).values()]
}
