import {
  expectOneOf,
  expectOptional,
  expectType,
  FORMATS,
  type Format,
  MarkupError,
  type ParseOptions,
  warnOfMisspeltOptions,
} from '@rdoc-markup/markup'
import type { Prism } from '@rdoc-markup/prism'
import { Workspace } from '@rdoc-markup/project'
import type { Context } from './context.js'
import { convertPage } from './page.js'
import { migrateSource } from './source-file.js'

/** The options of `rewrite`. */
export interface RewriteOptions extends Pick<ParseOptions, 'lenient' | 'tabWidth' | 'limits' | 'onWarning'> {
  /** `false` takes YARD's tags in comments for plain text. */
  tags?: boolean | undefined
  /** The file that the text is from. Its ending says whether it is Ruby, C, RBS or a page. By default it is an RDoc page. */
  path?: string | undefined
  /** The format of comments that name none, by default `'rdoc'`. */
  format?: Format | undefined
  /** The language of every fence. By default a fence is tagged `ruby` if its code is Ruby, and is otherwise bare. */
  codeLanguage?: string | undefined
}

/** What `rewrite` does, for a host that has Prism. */
export function rewriteText(text: string, options: RewriteOptions, prism: Prism): string {
  expectType('text', text, 'string')
  expectType('options', options, 'object')
  const { path = '', format = 'rdoc', lenient, tags, tabWidth, limits, onWarning = () => {} } = options
  expectType('options.path', path, 'string')
  expectOneOf('options.format', format, FORMATS)
  expectOptional('options.codeLanguage', options.codeLanguage, 'string')
  expectType('options.onWarning', onWarning, 'function')
  warnOfMisspeltOptions(
    options,
    ['path', 'format', 'codeLanguage', 'lenient', 'tags', 'tabWidth', 'limits', 'onWarning'],
    onWarning,
  )
  const workspace = Workspace.loose({ lenient, tags: tags && undefined, tabWidth, limits }, () => prism)
  const file = workspace.withText(path, text)
  const context: Context = { workspace, file, codeLanguage: options.codeLanguage, onWarning }
  if (file.source) return migrateSource(file.source, { ...context, file: { ...file, format } }).text
  if (file.format === 'markdown') return text
  if (file.format !== 'rdoc')
    throw new MarkupError('not-migrated', `Only RDoc is migrated, and this page is ${file.format}`)
  const { text: converted, warnings } = convertPage(context)
  if (converted === undefined) throw new MarkupError('not-migrated', warnings[0]?.message ?? '', warnings[0]?.position)
  for (const warning of warnings) onWarning(warning)
  // A byte-order mark goes when the first line changes.
  return text.startsWith('\ufeff') ? converted.replace(/^\ufeff?/, '\ufeff') : converted
}
