import { fileURLToPath } from 'node:url'

/** A file or folder in `dist`. This code is built into a folder just below it, for the command and for the library. */
export function builtPath(path: string): string {
  return fileURLToPath(new URL(`../${path}`, import.meta.url))
}
