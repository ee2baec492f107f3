// `.document` and `.rdoc_options` name pages too. They are edited word by word, so that their layout and comments stay.
import { globsIn } from '@rdoc-markup/project'
import { join, parentOf } from '@rdoc-markup/project/files'
import { markdownPathOf, type Renames } from './renames.js'

const RDOC_ENDING = /(?<=[.{,])rdoc(?=$|[,}])/

function followGlob(glob: string, folder: string, renames: Renames, files: ReadonlySet<string>): string[] {
  const start = join(folder, glob.slice(0, glob.search(/[*?[{]/)))
  const isBelow = (path: string): boolean => path.startsWith(start)
  if (!RDOC_ENDING.test(glob) || ![...renames.moves.keys()].some(isBelow)) return [glob]
  const pages = [...files].filter((path) => path.endsWith('.rdoc') && isBelow(path))
  const staying = pages.filter((path) => !renames.moves.has(path))
  if (staying.length === 0) return [glob.replace(RDOC_ENDING, 'md')]
  return staying.length === pages.length ? [glob] : [glob, glob.replace(RDOC_ENDING, 'md')]
}

/** A glob that pages still match stays, beside its twin for Markdown. */
export function followDocumentFile(text: string, path: string, renames: Renames, files: ReadonlySet<string>): string {
  const folder = parentOf(path)
  const listed = globsIn(text)
  return text.replace(/#.*|[^\s#]+/g, (entry) => {
    if (entry.startsWith('#')) return entry
    if (!/[*?[{]/.test(entry)) return renames.moves.has(join(folder, entry)) ? markdownPathOf(entry) : entry
    const globs = followGlob(entry, folder, renames, files)
    return globs.filter((glob, index) => index === 0 || !listed.has(glob)).join(' ')
  })
}

export function followRdocOptions(text: string, path: string, renames: Renames): string {
  const followName = (name: string): string =>
    renames.follow(`rdoc-ref:${name}`, path)?.slice('rdoc-ref:'.length) ?? name
  return text.replace(/(?<=^(?:main_page:|[ ]{0,9}-) {1,9}["']?)[^\s"'#]+/gm, followName)
}
