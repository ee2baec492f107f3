import { writeSync } from 'node:fs'
import { reasonOf, whenReady } from '@rdoc-markup/node'

/** Writes to standard output. Setting up its stream would take as long as the rest of a short run. */
export function print(text: string | Uint8Array): void {
  // A Windows console needs the stream to show anything but ASCII.
  if (process.platform === 'win32' && process.stdout.isTTY) {
    process.stdout.write(text)
    return
  }
  const bytes = Buffer.from(text)
  try {
    for (let done = 0; done < bytes.length; ) done += whenReady(() => writeSync(1, bytes, done))
  } catch (error) {
    // The reader has seen enough, as with `| head`. The run goes on, so that its exit code is true.
    if ((error as NodeJS.ErrnoException).code === 'EPIPE') return
    throw new Error(`Cannot write the output: ${reasonOf(error)}`)
  }
}
