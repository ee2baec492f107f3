// `.document`, `.rdoc_options` and `.yardopts` name pages too. They are edited word by word, so that their layout and comments stay.
import { applyEdits } from '@rdoc-markup/markup'
import { argumentsIn, globsIn, mappingIn, YARD_OPTIONS_FILE } from '@rdoc-markup/project'
import { type Host, join, nameOf, parentOf } from '@rdoc-markup/project/disk'
import { lineEndingOf } from './passage.js'
import { attempt } from './plan.js'
import { markdownPathOf, type Renames } from './renames.js'

const RDOC_ENDING = /(?<=[.{,])rdoc(?=$|[,}])/

function followGlob(glob: string, folder: string, renames: Renames): string[] {
  if (!/[*?[{]/.test(glob)) return [renames.moves.has(join(folder, glob)) ? markdownPathOf(glob) : glob]
  const start = join(folder, glob.slice(0, glob.search(/[*?[{]/)))
  const isBelow = (path: string): boolean => path.startsWith(start)
  if (!RDOC_ENDING.test(glob) || ![...renames.moves.keys()].some(isBelow)) return [glob]
  const pages = [...renames.files].filter((path) => path.endsWith('.rdoc') && isBelow(path))
  const staying = pages.filter((path) => !renames.moves.has(path))
  if (staying.length === 0) return [glob.replace(RDOC_ENDING, 'md')]
  return staying.length === pages.length ? [glob] : [glob, glob.replace(RDOC_ENDING, 'md')]
}

/** A glob that pages still match stays, beside its twin for Markdown. */
export function followDocumentFile(text: string, path: string, renames: Renames): string {
  const folder = parentOf(path)
  const listed = globsIn(text)
  return text.replace(/#.*|[^\s#]+/g, (entry) => {
    if (entry.startsWith('#')) return entry
    const globs = followGlob(entry, folder, renames)
    return globs.filter((glob, index) => index === 0 || !listed.has(glob)).join(' ')
  })
}

export function followRdocOptions(text: string, path: string, renames: Renames): string {
  const followName = (name: string): string =>
    renames.follow(`rdoc-ref:${name}`, [path])?.slice('rdoc-ref:'.length) ?? name
  return text.replace(/(?<=^(?:main_page:|[ ]{0,9}-) {1,9}["']?)[^\s"'#]+/gm, followName)
}

export function followYardOptions(text: string, path: string, renames: Renames): string {
  const edits = argumentsIn(text).flatMap(({ flag, value, start, end }) => {
    if (flag !== undefined && !['main', 'readme', 'files'].includes(flag)) return []
    const names = flag === 'files' ? value.split(',') : [value]
    const followed = names.flatMap((name) => followGlob(name, parentOf(path), renames)).join(flag ? ',' : ' ')
    return { start, end, text: text.slice(start, end).replace(value, () => followed) }
  })
  return applyEdits(text, edits)
}

function withMarkdownForYard(text: string): string {
  const named = argumentsIn(text).filter(({ flag }) => flag === 'markup')
  const edits = named.map(({ start, end }) => ({ start, end, text: 'markdown' }))
  if (edits.length > 0) return applyEdits(text, edits)
  return text.replace(/^\ufeff?/, `$&--markup markdown${lineEndingOf(text)}`)
}

/** A `.rdoc_options` that says `markup: markdown`. Each edit is read back, because YAML can be laid out in many ways. */
function withMarkdownForRdoc(text: string, host: Host): string {
  const lineEnding = lineEndingOf(text)
  const line = `markup: markdown${lineEnding}`
  const candidates = [
    text.replace(/(?<=^[ \t{]{0,99}["']?markup["']?:)( +["']?)?:?\w*/m, (_, lead = ' ') => `${lead}markdown`),
    text + (/[^\n]$/.test(text) ? lineEnding : '') + line,
    text.replace(/^( *)(?=["']?\w+["']?:)/m, `$1${line}$1`),
    text.replace(/\{(?=\s*(\})?)/, (_, end) => `{ markup: markdown${end ? ' ' : ','}`),
  ]
  const entriesOf = (mapping: object): string =>
    JSON.stringify(Object.entries(mapping).sort(([a], [b]) => (a < b ? -1 : 1)))
  const wanted = entriesOf({ ...mappingIn(text, host), markup: 'markdown' })
  const found = candidates.find(
    (each) => attempt({ errors: [] }, '', () => entriesOf(mappingIn(each, host))) === wanted,
  )
  if (found === undefined)
    throw new Error('Cannot add "markup: markdown" to .rdoc_options without changing the rest of it')
  return found
}

/** The text of the `.yardopts` or `.rdoc_options` at a path, so that it names Markdown. */
export const withMarkdown = (path: string, text: string, host: Host): string =>
  nameOf(path) === YARD_OPTIONS_FILE ? withMarkdownForYard(text) : withMarkdownForRdoc(text, host)
