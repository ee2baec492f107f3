import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { readProject } from 'rdoc-markup/project'

/** The project of one source file, with every comment read. */
export async function projectOf(name, text, onWarning = () => {}) {
  const root = mkdtempSync(join(tmpdir(), 'rdoc-markup-'))
  try {
    writeFileSync(join(root, name), text)
    const project = await readProject([name], { root, visibility: 'nodoc', onWarning })
    for (const entry of project.entries()) entry.document
    return project
  } finally {
    rmSync(root, { recursive: true })
  }
}

/** For a hostile suite: one pipeline that reads a file of this name. */
export const pipelinesFor = (name) => ({ [name]: { read: async (text) => (await projectOf(name, text)).names() } })
