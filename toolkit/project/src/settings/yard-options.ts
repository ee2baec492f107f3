// `.yardopts` holds flags and globs for YARD's command. Nothing in it is ever run.
import type { Shape, WarningHandler } from '@rdoc-markup/markup'
import type { Host } from '../disk/host.js'
import { fromRubyRegExp } from './ruby-regexp.js'
import { type StoredOptions, settingsText, type YardOptions } from './stored.js'

export const YARD_OPTIONS_FILE = '.yardopts'

const SHORT_FLAGS: Record<string, string> = {
  m: 'markup',
  r: 'main',
  o: 'output-dir',
  e: 'load',
  M: 'markup-provider',
  t: 'template',
  p: 'template-path',
  f: 'format',
  b: 'db',
  c: 'use-cache',
}
const TAG_FLAGS = new Map<string, Shape>([
  ['tag', 'text'],
  ['type-tag', 'typed'],
  ['name-tag', 'named'],
  ['type-name-tag', 'named'],
  ['title-tag', 'text'],
])

const words = (text: string): string[] => text.trim().split(/\s+/)

/** Every flag of `yard doc` must be known, or its value would be taken for a glob. */
const WITH_VALUE = words(`
  api asset charset db default-return embed-mixin exclude files format hide-api hide-tag load locale main markup
  markup-provider name-tag non-transitive-tag output-dir plugin po-dir query readme tag template template-path title
  title-tag transitive-tag type-name-tag type-tag
`)
/** These take the next word unless it is a flag. */
const WITH_OPTIONAL_VALUE = words('use-cache yardopts')
const SWITCHES = words(`
  backtrace debug document embed-mixins fail-on-warning help hide-void-return legacy list no-api no-cache no-document
  no-highlight no-output no-private no-progress no-public no-save no-single-db no-stats no-yardopts one-file private
  protected quiet safe single-db verbose version
`)
const FLAGS = [...WITH_VALUE, ...WITH_OPTIONAL_VALUE, ...SWITCHES]

/** A long flag may be cut short, and may have `_` for `-`. Of several that it starts, it means one that starts all the others. */
function flagNamed(typed: string): string {
  const name = typed.toLowerCase().replaceAll('_', '-')
  const [shortest = name, ...others] = FLAGS.filter((flag) => flag.startsWith(name)).sort()
  return others.every((flag) => flag.startsWith(shortest)) ? shortest : name
}

const WORD = /#.*|(?:"(?:[^"\\]|\\.)*"?|'[^']*'?|\\.?|[^\s"'\\])+/g
const QUOTED = /"((?:[^"\\]|\\.)*)"?|'([^']*)'?|\\(.?)/g

/** A flag with its value, or without a flag a glob. `start` and `end` are the offsets of the value as it was typed. */
export interface YardArgument {
  flag?: string
  value: string
  start: number
  end: number
}

export function argumentsIn(text: string): YardArgument[] {
  const unquoted = (_: string, double?: string, single?: string, escaped?: string): string =>
    double?.replace(/\\(["\\])/g, '$1') ?? single ?? escaped ?? ''
  const found: YardArgument[] = []
  let waiting: string | undefined
  for (const { 0: typed, index: start } of text.matchAll(WORD)) {
    if (typed.startsWith('#')) continue
    const word = typed.replace(QUOTED, unquoted)
    const end = start + typed.length
    if (word.startsWith('-') && WITH_OPTIONAL_VALUE.includes(waiting ?? '')) waiting = undefined
    const [lead = '', long, short = ''] = (waiting === undefined && /^--([\w-]+)=?|^-([A-Za-z])/.exec(word)) || []
    const flag = waiting ?? (long && flagNamed(long)) ?? SHORT_FLAGS[short] ?? (short || undefined)
    const value = word.slice(lead.length)
    const takesValue = [...WITH_VALUE, ...WITH_OPTIONAL_VALUE].includes(flag ?? '')
    waiting = lead !== '' && value === '' && takesValue ? flag : undefined
    if (waiting === undefined) found.push({ flag, value, start: start + lead.length, end })
  }
  return found
}

function applyFlag(options: StoredOptions & { yard: YardOptions }, flag: string, value: string): void {
  const { yard } = options
  const shape = TAG_FLAGS.get(flag)
  if (shape) {
    const [name = '', ...title] = value.split(':')
    yard.custom = new Map(yard.custom).set(name, { shape, title: title.join(':') || name })
  } else if (flag === 'markup') {
    const format = (['rdoc', 'markdown'] as const).find((known) => known === value.toLowerCase())
    Object.assign(options, { format, isFormatUnknown: !format })
    if (!format) throw new Error('it must be rdoc or markdown')
  } else if (flag === 'title') options.title = value
  else if (flag === 'main' || flag === 'readme') options.mainPage = value
  else if (flag === 'files') yard.pages.push(...value.split(',').map((glob) => glob.trim()))
  else if (flag === 'exclude') options.exclude?.push(fromRubyRegExp(`(?i:${value})`))
  else if (flag === 'output-dir') yard.outputFolder = value
  else if (flag === 'private') options.visibility = 'private'
  else if (flag === 'protected' && options.visibility === 'public') options.visibility = 'protected'
  else if (flag === 'no-private') yard.hidesPrivate = true
  else if (flag === 'api' || flag === 'no-api') yard.shownApis.push(value)
  else if (flag === 'hide-api') yard.hiddenApis.push(value)
  else if (flag === 'hide-tag') yard.hiddenTags.push(value)
  else if (flag === 'load' || flag === 'plugin' || flag === 'query') throw new Error('it would run Ruby')
}

/** Messages call the file `name`. */
export function readYardOptions(host: Host, path: string, name: string, onWarning: WarningHandler): StoredOptions {
  const yard: YardOptions = { sources: [], pages: [], shownApis: [], hiddenApis: [], hiddenTags: [] }
  const options = { yard, exclude: [], visibility: 'public' as const }
  let globs = yard.sources
  for (const { flag, value } of argumentsIn(settingsText(host, path, name))) {
    try {
      if (flag !== undefined) applyFlag(options, flag, value)
      else if (value === '-') globs = yard.pages
      else globs.push(value)
    } catch (error) {
      onWarning({ code: 'invalid-option', message: `--${flag} ${value} is ignored: ${(error as Error).message}` })
    }
  }
  return options
}
