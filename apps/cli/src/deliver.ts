import { writeAtomically } from '@rdoc-markup/node'
import type { Flags } from './flags.js'
import { print } from './print.js'
import { writesToTerminal } from './terminal.js'

function needsPager(output: string, flags: Flags): boolean {
  if (flags['no-pager'] || flags.pipe || !writesToTerminal(flags) || process.env.TERM === 'dumb') return false
  const { rows } = process.stdout
  return rows > 0 && output.split('\n', rows + 1).length > rows
}

/** Sends a whole result where the flags say: to a file, to the pager if it overflows the terminal, or to standard output. */
export async function deliver(output: string, flags: Flags): Promise<void> {
  if (flags.output !== undefined && flags.output !== '-') return writeAtomically(flags.output, output)
  const wasPaged = needsPager(output, flags) && (await import('./pager.js')).page(output, flags.lookup !== undefined)
  if (!wasPaged) print(output)
}
