// `.yardopts` holds flags and globs for YARD's command. Nothing in it is ever run.
import type { Shape, Warning, WarningHandler } from '@rdoc-markup/markup'
import { standardName } from '@rdoc-markup/markup/encoding'
import { fromRubyRegExp } from './ruby-regexp.js'
import type { StoredOptions, YardOptions } from './stored.js'
import { type Query, readQuery } from './yard-query.js'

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
  n: 'no-output',
  q: 'quiet',
  v: 'version',
  h: 'help',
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

export const HANDED_DOWN = ['api', 'since']

const OWN_LOOK = 'The site has one design, which --template-stylesheets can restyle'
const RUNS_RUBY = 'Ruby is never run. Declare its tags with --tag, or write a plugin'
/** What to do in place of the flags that would change YARD's site and do not change ours. All others change nothing. */
const ADVICE = new Map(
  Object.entries({
    load: RUNS_RUBY,
    plugin: RUNS_RUBY,
    template: OWN_LOOK,
    'template-path': OWN_LOOK,
    'one-file': 'A site always has a page for each class',
    format: 'Choose the output with --site, --to markdown or --ri',
    locale: 'There are no translations',
    'no-public': 'Public members are always shown',
    'no-highlight': 'Give --no-highlight to the command',
    yardopts: `Move its flags to ${YARD_OPTIONS_FILE}`,
  }),
)
const USUAL = ['template default', 'format html', 'yardopts ', `yardopts ${YARD_OPTIONS_FILE}`]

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

/** As `--embed-mixin` takes it: a full name, or the last part of one, in which `*` stands for any letters. */
const patternOf = (name: string): RegExp =>
  new RegExp(
    `(?:^|::)${name
      .replace(/[^\w:*]/g, '')
      .split(/\*+/, 3)
      .join('.*')}$`,
  )

/** `apis` is the one query that all `--api` flags make together. It gives advice for a flag that is valid and is not followed. */
function applyFlag(
  options: StoredOptions & { yard: YardOptions },
  apis: Query,
  flag: string,
  value: string,
): string | undefined {
  const { yard } = options
  const shape = TAG_FLAGS.get(flag)
  if (shape) {
    const [name = '', ...title] = value.split(':')
    yard.custom = new Map(yard.custom).set(name, { shape, title: title.join(':') || name })
  } else if (flag === 'markup') {
    const format = (['rdoc', 'markdown'] as const).find((known) => known === value.toLowerCase())
    Object.assign(options, { format, isFormatUnknown: !format })
    if (!format) return 'Comments are shown as RDoc with Markdown in it, and are never rewritten'
  } else if (flag === 'title') options.title = value
  else if (flag === 'main' || flag === 'readme') options.mainPage = value
  else if (flag === 'files') yard.pages.push(...value.split(',').map((glob) => glob.trim()))
  else if (flag === 'exclude') yard.exclude.push(fromRubyRegExp(`(?i:${value})`))
  else if (flag === 'output-dir') yard.outputFolder = value
  else if (flag === 'private') options.visibility = 'private'
  else if (flag === 'protected' && options.visibility === 'public') options.visibility = 'protected'
  else if (flag === 'no-private') yard.hidesPrivate = true
  else if (flag === 'api' || flag === 'no-api')
    apis.push([{ tag: 'api', word: value || undefined, wanted: value !== '' }])
  else if (flag === 'hide-api') yard.queries.push([[{ tag: 'api', word: value, wanted: false }]])
  else if (flag === 'query') return addQuery(yard, value)
  else if (flag === 'hide-tag') yard.hiddenTags.push(value)
  else if (flag === 'transitive-tag') yard.handedDown.add(value)
  else if (flag === 'non-transitive-tag') yard.handedDown.delete(value)
  else if (flag === 'asset') yard.assets.push([value.replace(/:.*/s, ''), value.replace(/^[^:]*:/, '')])
  else if (flag === 'embed-mixins') options.embedMixins = true
  else if (flag === 'embed-mixin') yard.embedded.push(patternOf(value))
  else if (flag === 'charset' && standardName(value) === undefined) throw new Error('there is no such encoding')
  else if (flag === 'charset') options.encoding = value
  else if (!FLAGS.includes(flag)) return 'It is no flag of yard doc. Remove it, unless a plugin adds it'
  return USUAL.includes(`${flag} ${value}`) ? undefined : ADVICE.get(flag)
}

function addQuery({ queries }: YardOptions, ruby: string): string | undefined {
  try {
    return void queries.push(readQuery(ruby))
  } catch (error) {
    return `What it hides is published, because ${(error as Error).message}. Hide that with --hide-api or --no-private`
  }
}

/** What YARD would make of these flags and globs. */
export function readYardOptions(text: string, onWarning: WarningHandler): StoredOptions {
  const lists = { sources: [], pages: [], queries: [], hiddenTags: [], exclude: [], assets: [], embedded: [] }
  const yard: YardOptions = { ...lists, handedDown: new Set(HANDED_DOWN) }
  const [unheeded, apis]: [Warning[], Query] = [[], []]
  const options = { yard, unheeded, visibility: 'public' as const }
  let globs = yard.sources
  for (const { flag, value } of argumentsIn(text)) {
    const message = `${`--${flag} ${value}`.trim()} is ignored`
    try {
      const fix = flag === undefined ? undefined : applyFlag(options, apis, flag, value)
      if (fix) unheeded.push({ code: 'invalid-option', message, fix })
      if (flag === undefined && value === '-') globs = yard.pages
      else if (flag === undefined && value !== '--') globs.push(value)
    } catch (error) {
      onWarning({ code: 'invalid-option', message: `${message}: ${(error as Error).message}` })
    }
  }
  if (apis.length > 0) yard.queries.push(apis)
  return options
}
