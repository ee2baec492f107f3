import { formatOfPath } from '@rdoc-markup/formats/on-demand'
import type { FileReader, WarningHandler } from '@rdoc-markup/markup'
import { decodeBytes } from '@rdoc-markup/markup/encoding'
import { type Host, mostBytesFor, readWhole } from './host.js'
import { isInside, join, parentOf } from './paths.js'

/** Its folders are absolute. */
export interface IncludeSearch {
  /** The folder of the document that is read. */
  home: string
  includePath: readonly string[]
  /** It is searched last. */
  root: string
  encoding?: string | undefined
  /** Told when the encoding of an included file had to be guessed. */
  onWarning?: WarningHandler | undefined
}

/** Finds included files, and gives their real paths. It never leaves the folders of the search, even through a link. */
export function includeReader({ files, detect }: Pick<Host, 'files' | 'detect'>, search: IncludeSearch): FileReader {
  const { home, includePath, root, encoding, onWarning } = search
  return (name, from) => {
    const allowed = [root, home, ...includePath].flatMap((folder) => files.look(folder)?.real ?? [])
    const found = [from === undefined ? home : parentOf(join(root, from)), ...includePath, root].flatMap((folder) => {
      const look = files.look(join(folder, name))
      return look?.kind === 'file' ? look.real : []
    })
    if (found.length === 0) return undefined
    const path = found.find((file) => allowed.some((folder) => isInside(folder, file)))
    if (path === undefined) throw new Error("it is outside the project, the document's folder and the include path")
    const { text } = decodeBytes(readWhole(files, path, mostBytesFor()), name, {
      encoding,
      detect,
      format: formatOfPath(name),
      onWarning: (warning) => onWarning?.({ ...warning, message: `${name}: ${warning.message}` }),
    })
    return { path, text }
  }
}
