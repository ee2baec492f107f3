import { printable } from '@rdoc-markup/markup'
import { isFolder } from '@rdoc-markup/node'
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
  if (files.some(isFolder)) return new (await import('./live-site.js')).LiveSite(flags)
  if (files.length > 1 || file === STANDARD_INPUT) throw new UsageError('--serve follows one file, or a folder')
  const job = await jobFor({ ...flags, standalone: false }, 'html')
  return FollowedDocuments.start(file, { convert: (path, hooks) => convertFile(path, job, hooks), describe: errorLine })
}

export async function serve(flags: Flags): Promise<void> {
  const port = await startServer(await servedFor(flags), flags.port)
  const name = flags.files.join(', ') || 'the playground'
  print(`Serving ${printable(name)} at http://127.0.0.1:${port}/ (Ctrl-C stops it)\n`)
}
