// Each job of the command, with the flags that it takes.
import { isFolder } from '@rdoc-markup/node'
import type { FlagName } from './flag-table.js'
import type { Flags } from './flags.js'
import { adviceFor, OTHER_MEANINGS } from './rdoc-flags.js'
import { UsageError } from './report.js'

export type Mode =
  'convert' | 'batch' | 'lookup' | 'check' | 'coverage' | 'rewrite' | 'site' | 'ri' | 'lsp' | 'serve' | 'live'

const EVERYWHERE: FlagName[] = ['quiet', 'help', 'version', 'color', 'no-pager', 'plugin']
const READING: FlagName[] = [
  'markup',
  'lenient',
  'tags',
  'no-tags',
  'encoding',
  'tab-width',
  'include',
  'limit',
  'exclude',
  'rdoc-include',
  'root',
  'page-dir',
  'read-as',
]
const SHOWING: FlagName[] = [...READING, 'no-directives', 'visibility', 'all']
const NAMING: FlagName[] = ['show-hash', 'hyperlink-all', 'autolink-excluded-words']
const OUTPUT_FOLDER: FlagName[] = ['out-dir', 'op', 'output']
const AS_ONE_TEXT: FlagName[] = ['from', 'comment']
const LINKING: FlagName[] = ['store', 'context', 'base-url']
const STYLE: FlagName[] = ['title', 'unsafe', 'no-typography', 'highlight', 'no-highlight']
const RENDERING: FlagName[] = [
  ...STYLE,
  ...LINKING,
  'to',
  'pipe',
  'standalone',
  'width',
  'code-language',
  'definition-lists',
  'background',
  'hyperlinks',
]
const CONVERTING = [...SHOWING, ...AS_ONE_TEXT, ...RENDERING]
const PUBLISHING: FlagName[] = [
  ...SHOWING,
  ...STYLE,
  ...NAMING,
  'main',
  'webcvs',
  'copy-files',
  'template-stylesheets',
  'embed-mixins',
  'no-embed-mixins',
]

/** `refuses` lists the flags without which the mode would write something other than what was asked for. */
const MODES: Record<Mode, { takes: FlagName[]; refuses?: FlagName[] }> = {
  convert: { takes: [...CONVERTING, 'output'] },
  batch: { takes: [...CONVERTING, 'out-dir'] },
  lookup: { takes: [...SHOWING, ...RENDERING, 'lookup', 'output'] },
  check: {
    takes: [
      ...SHOWING,
      ...AS_ONE_TEXT,
      'check',
      'fix',
      'ignore',
      'report',
      'store',
      'context',
      'main',
      'webcvs',
      'copy-files',
      ...NAMING,
    ],
  },
  coverage: { takes: [...SHOWING, 'coverage'] },
  rewrite: {
    takes: [...READING, 'write', 'diff', 'set-markup', 'to', 'code-language', 'width'],
    refuses: ['definition-lists', 'comment', 'no-directives', 'store'],
  },
  site: {
    takes: [...PUBLISHING, ...OUTPUT_FOLDER, 'site', 'to', 'llms-txt', 'store', 'base-url'],
    refuses: ['context'],
  },
  ri: { takes: [...SHOWING, ...OUTPUT_FOLDER, 'ri', 'title', 'main'] },
  serve: { takes: [...SHOWING, ...AS_ONE_TEXT, ...STYLE, ...LINKING, 'serve', 'port'] },
  lsp: { takes: ['lsp'] },
  live: { takes: [...PUBLISHING, 'serve', 'port'] },
}

/** The flag that chooses each mode. The first that is given counts. */
const CHOSEN_BY: [FlagName, Mode][] = [
  ['lsp', 'lsp'],
  ['lookup', 'lookup'],
  ['site', 'site'],
  ['ri', 'ri'],
  ['write', 'rewrite'],
  ['diff', 'rewrite'],
  ['coverage', 'coverage'],
  ['serve', 'serve'],
  ['check', 'check'],
  ['out-dir', 'batch'],
]

/** The mode that the flags ask for. It throws if one of them cannot be passed over, and warns of the others that are. */
export function modeOf(flags: Flags, warn: (message: string) => void): Mode {
  const { given } = flags
  const [chooser, chosen = 'convert'] =
    CHOSEN_BY.find(([flag]) => given.includes(flag) && !(flag === 'ri' && flags.pipe)) ?? []
  const mode = chosen === 'serve' && flags.files.some(isFolder) ? 'live' : chosen
  const { takes, refuses = [] } = MODES[mode]
  const writer = ['write', 'fix', 'out-dir', 'output', 'site', 'ri'].find((flag) => given.includes(flag))
  if (writer && given.includes('dry-run')) {
    const hint = mode === 'rewrite' ? '; --diff writes nothing' : ''
    throw new UsageError(`--dry-run is a flag of rdoc's, and would not stop --${writer} from writing${hint}`)
  }
  const refused = refuses.find((flag) => given.includes(flag))
  if (refused)
    throw new UsageError(`--${refused} cannot be used ${mode === 'site' ? 'for a site' : `with --${chooser}`}`)
  // Comments in another format would be converted as if they were RDoc.
  if (mode === 'rewrite' && given.includes('from') && flags.from !== 'rdoc')
    throw new UsageError(`--${chooser} converts from RDoc; name the format of a project's comments with --markup`)
  // Scripts for `rdoc --pipe` pass any of its flags, and it ignores them too.
  if (flags.pipe && takes.includes('pipe')) return mode
  const taken: string[] = [...EVERYWHERE, ...takes, ...(mode === 'lsp' ? ['stdio'] : [])]
  for (const flag of given.filter((each) => !taken.includes(each))) {
    const reason = `, because ${chooser ? `--${chooser}` : 'a conversion'} does not take it`
    // These two modes are the ones that get a command line which was written for rdoc.
    const hint = mode === 'site' || mode === 'ri' ? (OTHER_MEANINGS[flag] ?? '') : ''
    warn(`--${flag} is ignored${adviceFor(flag)?.replace(/^/, ': ') ?? reason}${hint}`)
  }
  return mode
}
