import { printable } from '@rdoc-markup/markup'
import type { Flags } from './flags.js'

/** A short run shows nothing, and a long one does not flicker. */
const QUIET_MILLISECONDS = 300
const MILLISECONDS_BETWEEN = 80

/** Shows how far a long step has come, on a terminal only. The line is wiped when `done` reaches `total`. */
export function progressOf(doing: string, { quiet }: Pick<Flags, 'quiet'>): (done: number, total: number) => void {
  if (quiet || !process.stderr.isTTY || process.env.TERM === 'dumb') return () => {}
  let next = performance.now() + QUIET_MILLISECONDS
  let isShown = false
  return (done, total) => {
    const isOver = done >= total
    if (isOver ? !isShown : performance.now() < next) return
    next = performance.now() + MILLISECONDS_BETWEEN
    isShown = !isOver
    const text = isOver ? '' : printable(`${doing} ${done} of ${total}`).slice(0, (process.stderr.columns || 80) - 1)
    // The cursor goes back to the start, so that the next message or progress line writes over this one.
    process.stderr.write(`\x1b[K${text}\r`)
  }
}
