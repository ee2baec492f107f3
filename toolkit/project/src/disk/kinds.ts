// The one place that says what kind a file is.
import { formatOfPath } from '@rdoc-markup/formats/on-demand'
import type { Language } from '@rdoc-markup/source'
import { nameOf } from './paths.js'

/**
 * Source code in a language, or else:
 * - `page`: its ending names a format.
 * - `plain`: RDoc takes it for a page, as it does `LICENSE` and `notes.txt`, but it may never have been meant as markup.
 * - `data`: it is known to be no documentation.
 * - `unknown`: it is read as a page if somebody names or lists it, but may well be code, as a `Rakefile` is.
 */
export type FileKind = Language | 'page' | 'plain' | 'data' | 'unknown'

const DATA_ENDINGS = [
  'json|ya?ml|toml|xml|csv|tsv|sql|lock|gemspec',
  'erb|haml|slim|liquid|rhtml|mustache|tt|html?',
  'png|gif|jpe?g|svg|ico|eps|ttf|woff2?|s?css|sass|less|[cm]?js|map',
]

const NAMES: [FileKind, RegExp][] = [
  ['ruby', /\.rbw?$/i],
  ['c', /\.(?:c|h|cc|cpp|cxx|y)$/i],
  ['rbs', /\.rbs$/i],
  ['plain', /^[A-Z][A-Z\d_-]*$|\.txt$/],
  ['data', new RegExp(`\\.(?:${DATA_ENDINGS.join('|')})$`, 'i')],
]

const TELLING_LENGTH = 256

/** `start` gives at least that many characters of the file's text, and is called only if the name leaves room for a script. */
export function kindOf(path: string, start: (length: number) => string = () => ''): FileKind {
  const name = nameOf(path)
  const kind = formatOfPath(name) ? 'page' : NAMES.find(([, pattern]) => pattern.test(name))?.[0]
  if (kind && name.includes('.')) return kind
  const text = start(TELLING_LENGTH).slice(0, TELLING_LENGTH)
  if (/^#!.*\bj?ruby/.test(text)) return 'ruby'
  return text.startsWith('#!') ? 'unknown' : (kind ?? 'unknown')
}

export const isLanguage = (kind: FileKind): kind is Language => kind === 'ruby' || kind === 'c' || kind === 'rbs'

export const isPage = (kind: FileKind): boolean => kind === 'page' || kind === 'plain'

/** These look like plain pages, but programs read them by name and line by line. */
const READ_BY_PROGRAMS = /^(?:VERSION|CNAME|CODEOWNERS|MANIFEST|(?:CMakeLists|Manifest|requirements|robots)\.txt)$/i

/** Whether we know a file well enough to change it. Plain text counts only if the user has named it outright. */
export function isRewritable(path: string, kind: FileKind, isNamed: boolean): boolean {
  return isLanguage(kind) || kind === 'page' || (kind === 'plain' && isNamed && !READ_BY_PROGRAMS.test(nameOf(path)))
}

/** Git and Bundler keep credentials there, and by custom so does `.env`. No text of a project may get them published. */
export const holdsSecrets = (path: string): boolean =>
  /(?:^|\/)(?:\.git\/|\.bundle\/|\.env(?:\.local|\.production)?$)/.test(path)

const HISTORY =
  /(?:^|\/)(?:change[-_ ]?logs?|changes|history|news|release[-_ ]?notes|releases?|upgrad(?:e|es|ing))(?![a-z])|_release_notes\./i

/** Whether a page is a list of changes, which names what is long gone. */
export const isHistory = (path: string): boolean => HISTORY.test(path)

const DEFINITIONS = [/^(?:class|module) +[A-Z][\w:]*(?: *[<#;].*)?\r?$/m, /^(?:void +)?Init_\w+ *\(/m]

/** Whether a text is plainly a whole file of Ruby or C, with a class that has a body. */
export function isWholeSource(text: string): boolean {
  return DEFINITIONS.some((definition) => {
    const start = text.search(definition)
    return (
      start >= 0 &&
      /^[ \t]+(?:#|\/\*|def |rb_define_)/m.test(text.slice(start)) &&
      /^(?:end|\})\s*?$/m.test(text.slice(start))
    )
  })
}
