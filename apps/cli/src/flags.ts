import { type ParseArgsConfig, parseArgs } from 'node:util'
import { OUTPUTS, type OutputName } from '@rdoc-markup/formats/on-demand'
import { defaultLimits, FORMATS, type Limits, MOST_NESTING, nearestWord, resolveLimits } from '@rdoc-markup/markup'
import type { Extensions } from '@rdoc-markup/project'
import { FLAG_GROUPS, type FlagName, type FlagValues, flagsIn } from './flag-table.js'
import { OTHER_MEANINGS, RDOC_FLAGS } from './rdoc-flags.js'
import { UsageError } from './report.js'

const TARGETS = Object.keys(OUTPUTS) as Target[]
export type Target = OutputName

const NAMES = Object.values(FLAG_GROUPS).flatMap(Object.keys)

const OPTIONS: ParseArgsConfig['options'] = Object.fromEntries([
  // Some editors add this to any server's command.
  ['stdio', { type: 'boolean' }],
  ...Object.entries(RDOC_FLAGS).flatMap(([type, flags]) =>
    Object.keys(flags)
      .map((flag) => flag.split('/'))
      .map(([name, short]) => [name, short ? { type, short } : { type }]),
  ),
  ...Object.values(FLAG_GROUPS)
    .flatMap(flagsIn)
    .map(([name, flag]) => [name, { type: flag.value ? 'string' : 'boolean', ...flag }]),
])

const split = (lists: string[] | undefined): string[] | undefined => lists?.flatMap((list) => list.split(','))

function choice<const Choice extends string>(
  flag: string,
  value: string | undefined,
  choices: readonly Choice[],
): Choice | undefined {
  const found = choices.find((known) => known === (value === 'md' ? 'markdown' : value?.toLowerCase()))
  if (value !== undefined && !found)
    throw new UsageError(
      `--${flag} cannot be "${value}"; use one of ${choices.join(', ')}${OTHER_MEANINGS[flag] ?? ''}`,
    )
  return found
}

function whole(flag: string, value: string | undefined, least: number, most: number): number | undefined {
  if (value === undefined) return undefined
  if (/^\d+$/.test(value) && Number(value) >= least && Number(value) <= most) return Number(value)
  throw new UsageError(`--${flag} cannot be "${value}"; use a whole number from ${least} to ${most}`)
}

function limitsOf(settings: string[] | undefined): Limits {
  // Any limits but these are checked again for each comment.
  if (!settings) return defaultLimits
  const entries = settings.map((setting) => {
    const [name = '', value = ''] = setting.split('=')
    if (!Object.hasOwn(defaultLimits, name))
      throw new UsageError(
        `--limit cannot be "${setting}"; use NAME=N with one of ${Object.keys(defaultLimits).join(', ')}`,
      )
    return [name, whole(`limit ${name}`, value, 0, name === 'nesting' ? MOST_NESTING : 500_000_000)]
  })
  return resolveLimits(Object.fromEntries(entries))
}

function valueFault(flag: string): string {
  const isSwitch = OPTIONS?.[flag.slice(2)]?.type === 'boolean'
  return `${flag} ${isSwitch ? 'takes no value' : 'needs a value'} (see --help)`
}

function parseStrictly(args: string[]): { values: FlagValues; positionals: string[] } {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true })
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException
    const flag = /'(?:-\w, )?(-[^' ]*)/.exec(message)?.[1] ?? ''
    if (code !== 'ERR_PARSE_ARGS_UNKNOWN_OPTION') throw new UsageError(valueFault(flag))
    const typed = flag.replace(/^-+/, '')
    const nearest = NAMES.find((name) => typed.length > 2 && name.startsWith(typed)) ?? nearestWord(typed, NAMES)
    throw new UsageError(`There is no flag ${flag}${nearest ? `. Did you mean --${nearest}?` : ' (see --help)'}`)
  }
}

const EXCLUSIVE: FlagName[][] = [
  ['output', 'out-dir', 'check', 'coverage', 'serve', 'write', 'diff'],
  ['lookup', 'out-dir', 'check', 'coverage', 'serve', 'write', 'diff'],
  ['site', 'ri'],
  ['from', 'markup'],
  ['highlight', 'no-highlight'],
  ['tags', 'no-tags'],
]

/** Flags that mean nothing without another, and would seem to have worked. */
const NEEDS: [FlagName, FlagName][] = [
  ['fix', 'check'],
  ['report', 'check'],
  ['write', 'to'],
  ['diff', 'to'],
]

function checkCombination(values: FlagValues): void {
  for (const group of EXCLUSIVE) {
    const [first, second] = group.filter((flag) => values[flag] !== undefined)
    if (second) throw new UsageError(`--${first} and --${second} cannot be used together`)
  }
  for (const [flag, needed] of NEEDS) {
    if (values[flag] !== undefined && values[needed] === undefined) throw new UsageError(`--${flag} needs --${needed}`)
  }
}

export function parseFlags(args: string[]) {
  const { values, positionals } = parseStrictly(args)
  checkCombination(values)
  const to = choice('to', values.to, TARGETS)
  const markup = choice('markup', values.markup, FORMATS)
  const htmlFlag = (['pipe', 'standalone'] as const).find((flag) => values[flag])
  if (htmlFlag && (to ?? 'html') !== 'html')
    throw new UsageError(`--${htmlFlag} writes HTML, and cannot be used with --to ${to}`)
  return {
    ...values,
    /** The names of all that were given, ours and rdoc's. */
    given: Object.keys(values),
    files: positionals,
    // To rdoc, `--op` and `-o` name the folder of what it writes.
    'out-dir': values['out-dir'] ?? (values.site || values.ri ? (values.op ?? values.output) : undefined),
    include: split(values['rdoc-include'])?.concat(values.include ?? []) ?? values.include,
    stylesheets: split(values['template-stylesheets']),
    embedMixins: values['no-embed-mixins'] ? false : values['embed-mixins'],
    to: htmlFlag ? 'html' : to,
    from: choice('from', values.from, [...FORMATS, 'json']) ?? markup ?? ('no-options' in values ? 'rdoc' : undefined),
    markup,
    tags: values['no-tags'] ? false : values.tags,
    /** `--markup` also sets `from`, but for a source file it names the format of the comments. */
    isOneText: values.comment !== undefined || values.from !== undefined,
    visibility:
      choice('visibility', values.visibility, ['public', 'protected', 'private', 'nodoc']) ??
      (values.all ? 'private' : undefined),
    report: choice('report', values.report, ['text', 'json', 'github']) ?? 'text',
    ignore: split(values.ignore)?.map((code) => code.trim()) ?? [],
    readAs: choice('read-as', values['read-as'], ['yard', 'rdoc']),
    comment: choice('comment', values.comment, ['ruby', 'c']),
    color: choice('color', values.color, ['auto', 'always', 'never']) ?? 'auto',
    background: choice('background', values.background, ['light', 'dark']),
    width: whole('width', values.width, 1, 100_000),
    tabWidth: whole('tab-width', values['tab-width'], 1, 32),
    port: whole('port', values.port, 0, 65_535),
    limits: limitsOf(values.limit),
  } as const
}

export type Flags = ReturnType<typeof parseFlags> & {
  /** What the modules of `--plugin` have added. */
  extensions?: Extensions | undefined
}
