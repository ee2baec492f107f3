import type { Flags } from './flags.js'

export async function showCoverage(_flags: Flags): Promise<void> {
  throw new Error('This mode is not built yet')
}
