import { outputOfPath } from '@rdoc-markup/formats/on-demand'
import { identityOf, isFolder } from '@rdoc-markup/node'
import { convertFile, type Job } from './convert.js'
import { deliver } from './deliver.js'
import { type Flags, parseFlags, type Target } from './flags.js'
import { nameOf, STANDARD_INPUT } from './input.js'
import { pointerToFix } from './mistakes.js'
import { print } from './print.js'
import { reportError, UsageError } from './report.js'
import { forcesColor, writesToTerminal } from './terminal.js'

/** Filled in by the build. */
declare const VERSION: string

function targetOf(flags: Flags): Target {
  const named = flags.to ?? outputOfPath(flags.output ?? '')
  if (named) return named
  // What is looked up is for reading, so a pipe that asks for colour gets it. A conversion's format never depends on that.
  const isForced = flags.lookup !== undefined && flags.output === undefined && forcesColor()
  return isForced || writesToTerminal(flags) ? 'ansi' : 'html'
}

/** Converts the named files one after another, as `cat` would print them. */
async function filter(job: Job): Promise<void> {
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
}

async function main(args: string[]): Promise<void> {
  const flags = parseFlags(args)
  const target = targetOf(flags)
  if (flags.version) return print(`${VERSION}\n`)
  if (flags.help || (args.length === 0 && process.stdin.isTTY))
    return deliver((await import('./help.js')).helpPage(), flags)
  if (flags.lookup !== undefined) return (await import('./lookup.js')).lookUp(flags.lookup, flags, target)
  if (flags.site) return (await import('./site.js')).publish(flags)
  if (flags.write || flags.diff) return (await import('./rewrite.js')).rewriteAll(flags)
  if (flags.coverage) return (await import('./coverage.js')).showCoverage(flags)
  const store =
    flags.store === undefined ? undefined : await (await import('./stores.js')).openStore(flags.store, flags)
  const job = { flags, target, store, warnings: target === 'markdown' ? [] : undefined }
  if (flags.serve) return (await import('./serve.js')).serve(job)
  if (flags.check) return (await import('./check.js')).checkAll(job)
  if (flags['out-dir'] !== undefined) await (await import('./batch.js')).convertAll(job, flags['out-dir'])
  else await filter(job)
  const pointer = pointerToFix(job.warnings ?? [])
  if (pointer) process.stderr.write(pointer)
}

export const run = (args: string[]): Promise<void> => main(args).catch((error: unknown) => reportError(error))
