import type { Flags } from './flags.js'

export async function rewriteAll(_flags: Flags): Promise<void> {
  throw new Error('This mode is not built yet')
}
