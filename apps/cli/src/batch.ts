import { join, posix, resolve, sep } from 'node:path'
import { formatOfPath, OUTPUTS } from '@rdoc-markup/formats/on-demand'
import { PageLinks } from '@rdoc-markup/formatter/crossref'
import { anchorOf, githubAnchorOf, labelledLink, printable } from '@rdoc-markup/markup'
import { identityOf, writeAtomically } from '@rdoc-markup/node'
import { convertFile, type Job } from './convert.js'
import { findFiles } from './find-files.js'
import type { Flags } from './flags.js'
import { STANDARD_INPUT } from './input.js'
import { progressOf } from './progress.js'
import { reportError, UsageError, warningsAbout } from './report.js'

/** Whether the file is Markdown already, and no flag asks for more than a copy of it. */
function staysMarkdown(path: string, { flags, target, store }: Job): boolean {
  const isPlain = !store && !flags['code-language'] && !flags['definition-lists'] && !flags.comment
  return isPlain && target === 'markdown' && (flags.from ?? formatOfPath(path)) === 'markdown'
}

/** A Markdown file byte for byte, but for its links to the other files of the batch. */
async function withNewLinks(path: string, place: string, links: PageLinks, flags: Flags): Promise<Uint8Array> {
  const { openFile, planChange } = await import('@rdoc-markup/node/changes')
  const { followLinks } = await import('@rdoc-markup/rewrite/links')
  const { encoding, limits } = flags
  const file = openFile(path, { encoding, limits, onWarning: warningsAbout(path) })
  const text = followLinks(
    file.text,
    { format: 'markdown', limits },
    { link: (target) => links.outputUrl(labelledLink(target, []), place) },
  )
  return text === file.text ? file.bytes : planChange(file, text).bytes
}

/** Converts many files into `outDir`. One that fails is reported, and the rest are still done. */
export async function convertAll(job: Job, outDir: string): Promise<void> {
  const { flags, target } = job
  if (flags.files.length === 0 || flags.files.includes(STANDARD_INPUT))
    throw new UsageError('--out-dir needs files or a folder to convert')
  const files = findFiles(flags).map(({ path, place: nativePlace }) => {
    const place = nativePlace.split(sep).join('/')
    const { dir, name } = posix.parse(place)
    return { path, place, output: posix.join(dir, name + OUTPUTS[target].endings[0]) }
  })
  const inputs = new Set(files.map(({ path }) => identityOf(path)))
  const links = new PageLinks(target === 'markdown' ? githubAnchorOf : anchorOf)
  const writers = new Map<string, string[]>()
  // Some file systems do not tell letter case apart.
  const keyOf = (output: string): string => resolve(outDir, output).toLowerCase()
  for (const { path, place, output } of files) {
    links.add(place, output)
    writers.set(keyOf(output), [...(writers.get(keyOf(output)) ?? []), path])
  }
  const showProgress = progressOf('Writing file', flags)
  let written = 0
  for (const [index, { path, place, output }] of files.entries()) {
    const destination = join(outDir, output)

    try {
      const rival = writers.get(keyOf(output))?.find((other) => other !== path)
      if (rival) throw new Error(`${path} and ${rival} would both be written to ${destination}`)
      if (inputs.has(identityOf(destination) ?? ''))
        throw new Error(`${destination} is an input, and is not overwritten`)
      const content = staysMarkdown(path, job)
        ? await withNewLinks(path, place, links, flags)
        : await convertFile(path, job, { place, edit: (document) => links.rewrite(document, place) })
      writeAtomically(destination, content)
      written++
    } catch (error) {
      reportError(error, path)
    }
    showProgress(index + 1, files.length)
  }
  if (process.stderr.isTTY && !flags.quiet)
    process.stderr.write(`Wrote ${written} of ${files.length} files to ${printable(outDir)}\n`)
}
