import { printable } from '@rdoc-markup/markup'
import { convertFile, jobFor } from '../convert.js'
import type { Flags } from '../flags.js'
import { STANDARD_INPUT } from '../input.js'
import { print } from '../print.js'
import { errorLine, UsageError } from '../report.js'
import { FollowedDocuments } from './followed-documents.js'
import { playground } from './playground.js'
import { type Served, startServer } from './server.js'

async function servedFor(flags: Flags): Promise<Served> {
  const { files } = flags
  const [file] = files
  if (file === undefined) return playground()
  if (files.length > 1 || file === STANDARD_INPUT) throw new UsageError('--serve follows one file, or a folder')
  const job = await jobFor({ ...flags, standalone: false }, 'html')
  return FollowedDocuments.start(file, { convert: (path, hooks) => convertFile(path, job, hooks), describe: errorLine })
}

/** Without `site` it serves the one file that is named, or the playground. */
export async function serve(flags: Flags, site?: Served): Promise<void> {
  const port = await startServer(site ?? (await servedFor(flags)), flags.port)
  const name = flags.files.join(', ') || 'the playground'
  print(`Serving ${printable(name)} at http://127.0.0.1:${port}/ (Ctrl-C stops it)\n`)
}
