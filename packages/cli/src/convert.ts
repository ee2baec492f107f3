import type { Resolver } from '@rdoc-markup/crossref'
import type { Document } from '@rdoc-markup/markup'
import type { Flags, Target } from './flags.js'
import { nameOf, parseSource, readSource, withPipeFormat } from './input.js'
import { render } from './render.js'
import { warningsAbout } from './report.js'

/** What holds for every file of one call. */
export interface Job {
  flags: Flags
  target: Target
  store: Resolver | undefined
}

export interface Hooks {
  /** The file's path among the others of a batch. */
  place?: string
  /** Changes the tree before it is rendered. */
  edit?(document: Document): void
  onInclude?(path: string): void
}

export async function convertFile(file: string, { flags, target, store }: Job, hooks: Hooks = {}): Promise<string> {
  const name = nameOf(file)
  const onWarning = warningsAbout(name)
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
  const document = await parseSource(source, flags, { positions, onWarning, onInclude: hooks.onInclude })
  hooks.edit?.(document)
  return render(target, { document, name, flags, store, context: flags.context, place: hooks.place, onWarning })
}
