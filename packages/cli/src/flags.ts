import { parseArgs } from 'node:util'
import { defaultLimits, FORMATS, type Limits, MOST_NESTING, resolveLimits } from '@rdoc-markup/markup'
import { UsageError } from './report.js'

const TARGETS = ['html', 'ansi', 'text', 'bs', 'rdoc', 'markdown', 'snippet', 'label', 'toc', 'json'] as const
export type Target = (typeof TARGETS)[number]

const text = { type: 'string' } as const
const on = { type: 'boolean' } as const

const OPTIONS = {
  to: { ...text, short: 't' },
  from: { ...text, short: 'f' },
  markup: text,
  comment: text,
  lenient: on,
  encoding: text,
  'tab-width': text,
  include: { ...text, short: 'I', multiple: true },
  'no-directives': on,
  limit: { ...text, multiple: true },
  output: { ...text, short: 'o' },
  'out-dir': text,
  pipe: { ...on, short: 'p' },
  standalone: { ...on, short: 's' },
  title: text,
  unsafe: on,
  'no-typography': on,
  highlight: on,
  'no-highlight': on,
  width: { ...text, short: 'w' },
  color: text,
  background: text,
  hyperlinks: on,
  'code-language': text,
  'definition-lists': on,
  store: text,
  context: text,
  'base-url': text,
  lookup: text,
  check: on,
  serve: on,
  port: text,
  help: { ...on, short: 'h' },
  version: { ...on, short: 'v' },
} as const

function choice<const Choice extends string>(
  flag: string,
  value: string | undefined,
  choices: readonly Choice[],
): Choice | undefined {
  const found = choices.find((known) => known === (value === 'md' ? 'markdown' : value?.toLowerCase()))
  if (value !== undefined && !found)
    throw new UsageError(`--${flag} cannot be "${value}"; use one of ${choices.join(', ')}`)
  return found
}

function whole(flag: string, value: string | undefined, least: number, most: number): number | undefined {
  if (value === undefined) return undefined
  if (/^\d+$/.test(value) && Number(value) >= least && Number(value) <= most) return Number(value)
  throw new UsageError(`--${flag} cannot be "${value}"; use a whole number from ${least} to ${most}`)
}

function limitsOf(settings: string[] = []): Limits {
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

function parseStrictly(
  args: string[],
): ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true })
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException
    const flag = /'(-[^' ]*)/.exec(message)?.[1]
    if (code !== 'ERR_PARSE_ARGS_UNKNOWN_OPTION') throw new UsageError(`${message.split('\n')[0]} (see --help)`)
    throw new UsageError(
      `There is no flag ${flag}; the flags are ${Object.keys(OPTIONS)
        .map((name) => `--${name}`)
        .join(', ')}`,
    )
  }
}

const EXCLUSIVE: (keyof typeof OPTIONS)[][] = [
  ['output', 'out-dir', 'check', 'serve'],
  ['lookup', 'out-dir', 'check', 'serve'],
  ['from', 'markup'],
  ['highlight', 'no-highlight'],
]

export function parseFlags(args: string[]) {
  const { values, positionals } = parseStrictly(args)
  for (const group of EXCLUSIVE) {
    const [first, second] = group.filter((flag) => values[flag] !== undefined)
    if (second) throw new UsageError(`--${first} and --${second} cannot be used together`)
  }
  const to = choice('to', values.to, TARGETS)
  const htmlFlag = (['pipe', 'standalone'] as const).find((flag) => values[flag])
  if (htmlFlag && (to ?? 'html') !== 'html')
    throw new UsageError(`--${htmlFlag} writes HTML, and cannot be used with --to ${to}`)
  return {
    ...values,
    files: positionals,
    to: htmlFlag ? 'html' : to,
    from: choice('from', values.from, [...FORMATS, 'json']) ?? choice('markup', values.markup, FORMATS),
    comment: choice('comment', values.comment, ['ruby', 'c']),
    color: choice('color', values.color, ['auto', 'always', 'never']) ?? 'auto',
    background: choice('background', values.background, ['light', 'dark']),
    width: whole('width', values.width, 1, 100_000),
    tabWidth: whole('tab-width', values['tab-width'], 1, 32),
    port: whole('port', values.port, 0, 65_535),
    limits: limitsOf(values.limit),
  } as const
}

export type Flags = ReturnType<typeof parseFlags>
