import { fileURLToPath } from 'node:url'

/** A file or folder in `dist`. The command and the library share this code, so it is built into `dist/chunks`. */
export function builtPath(path: string): string {
  return fileURLToPath(new URL(`../${path}`, import.meta.url))
}
