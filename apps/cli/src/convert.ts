import type { Resolver } from '@rdoc-markup/formatter/crossref'
import type { Document, Warning, WarningHandler } from '@rdoc-markup/markup'
import type { Flags, Target } from './flags.js'
import { nameOf, parseSource, readSource, withPipeFormat } from './input.js'
import { render } from './render.js'
import { warningsAbout } from './report.js'

/** What holds for every file of one call. */
export interface Job {
  flags: Flags
  target: Target
  store: Resolver | undefined
  /** Gathers the warnings of all files, for the closing line. */
  warnings?: Warning[]
}

export interface Hooks {
  /** The file's path among the others of a batch. */
  place?: string
  /** Changes the tree before it is rendered. */
  edit?(document: Document): void
  onInclude?(path: string): void
}

export async function convertFile(file: string, job: Job, hooks: Hooks = {}): Promise<string> {
  const { flags, target, store } = job
  const name = nameOf(file)
  const report = warningsAbout(name)
  const onWarning: WarningHandler = (warning) => {
    job.warnings?.push(warning)
    report(warning)
  }
  const source = readSource(file, await withPipeFormat(file, flags), onWarning)
  const isReformat = target === 'rdoc' && source.format === 'rdoc' && !flags.comment && !flags['no-directives']
  // A formatter for .rdoc files must hand their directives on, not carry them out.
  if (isReformat) {
    const { width, lenient, tabWidth, limits } = flags
    const { reformat } = await import('@rdoc-markup/to-rdoc')
    const formatted = reformat(source.text, { width, lenient, tabWidth, limits, encoding: 'utf-8', onWarning })
    if (formatted !== undefined) return formatted
  }
  const positions = target === 'json' || target === 'rdoc' || store !== undefined
  // Once it is Markdown, a mistake can no longer be told from what was meant.
  const lint = target === 'markdown' && source.format !== 'markdown'
  const document = await parseSource(source, flags, { positions, lint, onWarning, onInclude: hooks.onInclude })
  hooks.edit?.(document)
  return render(target, { document, name, flags, store, context: flags.context, place: hooks.place, onWarning })
}
