// The command reads its flags, chooses a mode in `modes.ts`, and loads that mode alone. No mode knows anything about
// markup or projects itself: each turns flags into options, and results into lines and an exit code.
import { outputOfPath } from '@rdoc-markup/formats/on-demand'
import { printable } from '@rdoc-markup/markup'
import { requireLate } from '@rdoc-markup/node'
import { filter, jobFor } from './convert.js'
import { deliver } from './deliver.js'
import { type Flags, parseFlags, type Target } from './flags.js'
import { type Mode, modeOf } from './modes.js'
import { print } from './print.js'
import { reportError } from './report.js'
import { forcesColor, writesToTerminal } from './terminal.js'

/** Filled in by the build. */
declare const VERSION: string

const RUNNERS: Record<Mode, (flags: Flags, target: Target) => Promise<void>> = {
  convert: async (flags, target) => filter(await jobFor(flags, target)),
  batch: async (flags, target) => (await import('./batch.js')).convertAll(flags, target),
  lookup: async (flags, target) => (await import('./lookup.js')).lookUp(flags, target),
  check: async (flags) => (await import('./check.js')).checkAll(flags),
  coverage: async (flags) => (await import('./coverage.js')).showCoverage(flags),
  rewrite: async (flags) => (await import('./rewrite.js')).rewriteAll(flags),
  site: async (flags) => (await import('./site.js')).publish(flags),
  ri: async (flags) => (await import('./ri.js')).writeRi(flags),
  lsp: async (flags) => (await import('@rdoc-markup/lsp')).serve(VERSION, flags.extensions),
  serve: async (flags) => (await import('./serve/index.js')).serve(flags),
  live: async (flags) =>
    (await import('./serve/index.js')).serve(flags, new (await import('./serve/live-site.js')).LiveSite(flags)),
}

const READS_PROJECT: readonly Mode[] = ['check', 'coverage', 'rewrite', 'site', 'ri']

/**
 * Reading a project makes hundreds of functions warm and few of them hot. Left to itself, Node 20 interprets them for
 * long and then optimises them all, which takes as long as the work does. Its heap also starts too small for so many
 * short-lived nodes. Later versions have other settings, and a cheaper compiler for warm code.
 */
function tuneForProjects(): void {
  if (!process.versions.node.startsWith('20.')) return
  const { setFlagsFromString } = requireLate('node:v8') as typeof import('node:v8')
  setFlagsFromString('--always-sparkplug --interrupt-budget=2000000 --no-wasm-dynamic-tiering --no-wasm-tier-up')
  setFlagsFromString('--semi-space-growth-factor=16')
}

function targetOf(flags: Flags): Target {
  const named = flags.to ?? outputOfPath(flags.output ?? '')
  if (named) return named
  // What is looked up is for reading, so a pipe that asks for colour gets it. A conversion's format never depends on that.
  const isForced = flags.lookup !== undefined && flags.output === undefined && forcesColor()
  return isForced || writesToTerminal(flags) ? 'ansi' : 'html'
}

async function main(args: string[]): Promise<void> {
  const flags = parseFlags(args)
  if (flags.version) return print(`${VERSION}\n`)
  if (flags.help || (args.length === 0 && process.stdin.isTTY))
    return deliver((await import('./help.js')).helpPage(), flags)
  const mode = modeOf(flags, (message) => process.stderr.write(`rdoc-markup: warning: ${printable(message)}\n`))
  if (READS_PROJECT.includes(mode)) tuneForProjects()
  const extensions = flags.plugin && (await (await import('@rdoc-markup/node/plugins')).loadPlugins(flags.plugin))
  return RUNNERS[mode]({ ...flags, extensions }, targetOf(flags))
}

export const run = (args: string[]): Promise<void> => main(args).catch((error: unknown) => reportError(error))
