import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { onTestFinished } from 'vitest'

/** A folder with these files in it, which is removed after the test. A concurrent test must pass its context. */
export function folderWith(files = {}, context = { onTestFinished }) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'rdoc-markup-')))
  context.onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), content)
  }
  return folder
}
