import type { Resolver } from '@rdoc-markup/formatter/crossref'
import { type Document, MarkupError, type Warning, type WarningHandler } from '@rdoc-markup/markup'
import { disk, identityOf, isFolder, portable } from '@rdoc-markup/node'
import { join } from '@rdoc-markup/project/disk'
import { deliver } from './deliver.js'
import type { Flags, Target } from './flags.js'
import { nameOf, parseSource, readSource, type Source, STANDARD_INPUT } from './input.js'
import { pointerToFix } from './mistakes.js'
import { render } from './render.js'
import { reportError, UsageError, warningsAbout } from './report.js'

/** What holds for every file of one call. */
export interface Job {
  flags: Flags
  target: Target
  store: Resolver | undefined
  settingsOf(file: string): Source['settings']
  /** Gathers the warnings of all files, for the closing line. */
  warnings: Warning[]
}

export interface Hooks {
  /** The file's path among the others of a batch. */
  place?: string
  /** Changes the tree before it is rendered. */
  edit?(document: Document): void
  onInclude?(path: string): void
}

/** Standard input belongs to no project, except that `rdoc --pipe` takes its format from the working folder's. */
async function settingsOfFiles(flags: Flags): Promise<Job['settingsOf']> {
  const named = flags.files.filter((file) => file !== STANDARD_INPUT)
  if (flags.pipe ? flags.from !== undefined || !disk.look('.rdoc_options') : named.length === 0) return () => undefined
  const { settingsFor } = await import('./project-options.js')
  try {
    const settings = settingsFor(named, flags, flags.pipe ? { root: '.' } : {})
    if (flags.pipe) return () => ({ format: settings.project.format })
    const { root, base } = settings
    return (file) =>
      file === STANDARD_INPUT ? undefined : { root, ...settings.forFile(settings.pathOf(join(base, portable(file)))) }
  } catch (error) {
    // A page can be read without them.
    if (!(error instanceof MarkupError) || flags.pipe) throw error
    warningsAbout('.rdoc_options')({ code: 'invalid-option', message: error.message })
    return () => undefined
  }
}

export async function jobFor(flags: Flags, target: Target): Promise<Job> {
  const store = flags.store === undefined ? undefined : await (await import('./stores.js')).openStore(flags)
  return { flags, target, store, settingsOf: await settingsOfFiles(flags), warnings: [] }
}

export async function convertFile(file: string, job: Job, hooks: Hooks = {}): Promise<string> {
  const { flags, target, store } = job
  const name = nameOf(file)
  const report = warningsAbout(name)
  const onWarning: WarningHandler = (warning) => {
    if (target === 'markdown') job.warnings.push(warning)
    report(warning)
  }
  const source = readSource(file, flags, job.settingsOf(file), onWarning)
  const isReformat = target === 'rdoc' && source.format === 'rdoc' && !flags.comment && !flags['no-directives']
  // A formatter for .rdoc files must hand their directives on, not carry them out.
  if (isReformat) {
    const { width, lenient, limits, tabWidth = source.settings?.tabWidth } = flags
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

/** Converts the named files one after another, as `cat` would print them. */
export async function filter(job: Job): Promise<void> {
  const { files, output, standalone } = job.flags
  const folder = files.find(isFolder)
  if (folder !== undefined) throw new UsageError(`${folder} is a folder; convert it with --out-dir`)
  if (standalone && files.length > 1)
    throw new UsageError('--standalone makes a page of one file; convert several with --out-dir')
  const overwritten = output && identityOf(output)
  if (overwritten && files.some((file) => identityOf(file) === overwritten))
    throw new UsageError(`${output} is an input, and is not overwritten`)
  const parts: string[] = []
  for (const file of files.length > 0 ? files : [STANDARD_INPUT]) {
    try {
      parts.push(await convertFile(file, job))
    } catch (error) {
      reportError(error, nameOf(file))
    }
  }
  if (parts.length > 0) await deliver(parts.join(job.target === 'json' ? '' : '\n'), job.flags)
  // Even an empty write sets up the stream, which takes as long as a short conversion.
  if (job.warnings.length > 0) process.stderr.write(pointerToFix(job.warnings))
}
