import { mkdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { realPath, reasonOf } from './files.js'

/** The same for every way to a file, through symbolic and hard links too. Nothing if there is no such file. */
export function identityOf(path: string): string | undefined {
  const real = realPath(path)
  const stats = real === undefined ? undefined : statSync(real, { bigint: true })
  return stats?.isFile() ? `${stats.dev}:${stats.ino}` : undefined
}

/** A reader of `path` sees the old content or the new, never a part. */
export function writeAtomically(path: string, content: string): void {
  const real = realPath(path) ?? path
  const temporary = join(dirname(real), `.${basename(real)}.${process.pid}.tmp`)
  try {
    const existing = statSync(real, { throwIfNoEntry: false })
    // A device or a pipe must be written to, not replaced.
    if (existing && !existing.isFile()) {
      writeFileSync(real, content)
      return
    }
    mkdirSync(dirname(real), { recursive: true })
    writeFileSync(temporary, content, { flag: 'wx', ...(existing && { mode: existing.mode }) })
    renameSync(temporary, real)
  } catch (error) {
    if (realPath(temporary)) rmSync(temporary)
    throw new Error(`Cannot write ${path}: ${reasonOf(error)}`)
  }
}
