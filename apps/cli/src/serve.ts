import { printable } from '@rdoc-markup/markup'
import { isFolder } from '@rdoc-markup/node'
import { FollowedDocuments, playground, type Served, startServer } from '@rdoc-markup/site/serve'
import { convertFile, type Job } from './convert.js'
import { STANDARD_INPUT } from './input.js'
import { print } from './print.js'
import { errorLine, UsageError } from './report.js'

async function servedFor(job: Job): Promise<Served> {
  const { files } = job.flags
  const [file] = files
  if (file === undefined) return playground()
  if (files.some(isFolder)) return (await import('./site.js')).liveSite(job.flags)
  if (files.length > 1 || file === STANDARD_INPUT) throw new UsageError('--serve follows one file, or a folder')
  const asFragment: Job = { ...job, target: 'html', flags: { ...job.flags, standalone: false } }
  return FollowedDocuments.start(file, {
    convert: (path, hooks) => convertFile(path, asFragment, hooks),
    describe: errorLine,
  })
}

export async function serve(job: Job): Promise<void> {
  const port = await startServer(await servedFor(job), job.flags.port)
  const name = job.flags.files.join(', ') || 'the playground'
  print(`Serving ${printable(name)} at http://127.0.0.1:${port}/ (Ctrl-C stops it)\n`)
}
