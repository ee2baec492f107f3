import { join as joinNative } from 'node:path'
import { formatOfPath, INPUTS, OUTPUTS, outputOfPath } from '@rdoc-markup/formats/on-demand'
import { anchorOf, append, githubAnchorOf, labelledLink, printable } from '@rdoc-markup/markup'
import { encodeLike } from '@rdoc-markup/markup/encoding'
import { identityOf, isFolder, portable, writeAtomically } from '@rdoc-markup/node'
import { foldCase, PageIndex, type Workspace } from '@rdoc-markup/project'
import { isInside, join, kindOf, parentOf, relative, upwardsFrom } from '@rdoc-markup/project/disk'
import { followLinks } from '@rdoc-markup/rewrite'
import { convertFile, type Job, jobFor } from './convert.js'
import { redirect, urlAfter } from './converted-links.js'
import type { Flags, Target } from './flags.js'
import { STANDARD_INPUT } from './input.js'
import { pointerToFix } from './mistakes.js'
import { openWorkspace } from './open-project.js'
import { progressOf } from './progress.js'
import { shownPath } from './project-options.js'
import { reportError, UsageError, warningsAbout } from './report.js'

const ENDINGS = Object.values(INPUTS)
  .map(({ endings }) => endings[0])
  .join(', ')
  .replace(/, (?!.*,)/, ' or ')

/** The pages in a folder, or with `--from json` the stored trees. */
function documentsIn(folder: string, workspace: Workspace, flags: Flags): string[] {
  const outDir = join(workspace.base, portable(flags['out-dir'] ?? ''))
  const isWanted = (path: string): boolean =>
    (flags.from === 'json' ? outputOfPath(path) === 'json' : kindOf(path) === 'page') &&
    (isInside(outDir, folder) || !isInside(outDir, path)) &&
    ![...upwardsFrom(path)].some((each) => each.length > folder.length && workspace.excludes(each, folder))
  const onError = (path: string, { message }: Error): void =>
    reportError(`Cannot read ${shownPath(workspace.shown(path))}: ${message}`)
  return [...workspace.checkout.walk(folder, { onError })].flatMap(({ absolute, kind }) =>
    kind === 'file' && isWanted(absolute) ? absolute : [],
  )
}

/** Each file's path from the root, and the place that it keeps in the output folder. A lone folder is the top of those. */
function placesOf(workspace: Workspace, flags: Flags): Map<string, string> {
  const { named, base } = workspace
  const places = named.flatMap((path, index) => {
    const files = isFolder(path) ? documentsIn(path, workspace, flags) : [path]
    if (files.length === 0) reportError(`There are no ${ENDINGS} files in ${flags.files[index]}`)
    const top = isFolder(path) && named.length === 1 ? path : isInside(base, path) ? base : parentOf(path)
    return files.map((file) => [workspace.pathOf(file), relative(top, file)] as const)
  })
  return new Map(places)
}

/** Whether the file is Markdown already, and no flag asks for more than a copy of it. */
function staysMarkdown(path: string, { flags, target, store }: Job): boolean {
  const isPlain = !store && !flags.plugin && !flags['code-language'] && !flags['definition-lists'] && !flags.comment
  return isPlain && target === 'markdown' && (flags.from ?? formatOfPath(path)) === 'markdown'
}

/** A Markdown file byte for byte, but for its links to the other files of the batch. */
function withNewLinks(workspace: Workspace, path: string, link: (target: string) => string | undefined): Uint8Array {
  const { text, shown, saved, warnings } = workspace.open({ path, kind: 'page', reach: 'named' })
  warnings?.forEach(warningsAbout(shownPath(shown)))
  const linked = followLinks(text, { format: 'markdown', limits: workspace.options.limits }, { link })
  return linked === text ? saved.bytes : encodeLike(saved.decoded, linked)
}

/** Converts many files into `--out-dir`. One that fails is reported, and the rest are still done. */
export async function convertAll(flags: Flags, target: Target): Promise<void> {
  const { files, 'out-dir': outDir = '' } = flags
  if (files.length === 0 || files.includes(STANDARD_INPUT))
    throw new UsageError('--out-dir needs files or a folder to convert')
  const job = await jobFor(flags, target)
  const workspace = openWorkspace(files, flags, { onWarning: undefined })
  const places = placesOf(workspace, flags)
  const shown = (path: string): string => shownPath(workspace.shown(path))
  const outputOf = (path: string): string =>
    `${places.get(path)?.replace(/(?<=[^/])\.[^./]*$/, '')}${OUTPUTS[target].endings[0]}`
  const conversion = {
    pages: new PageIndex([...places]),
    outputOf,
    anchorOf: target === 'markdown' ? githubAnchorOf : anchorOf,
  }
  const inputs = new Set([...places.keys()].map((path) => identityOf(shown(path))))
  // Some file systems do not tell letter case apart.
  const writers = new Map<string, string[]>()
  for (const path of places.keys()) append(writers, foldCase(outputOf(path)), path)
  const showProgress = progressOf('Writing file', flags)
  let written = 0
  for (const [count, [path, place]] of [...places].entries()) {
    const destination = joinNative(outDir, outputOf(path))
    try {
      const rival = writers.get(foldCase(outputOf(path)))?.find((other) => other !== path)
      if (rival) throw new Error(`${shown(path)} and ${shown(rival)} would both be written to ${destination}`)
      if (inputs.has(identityOf(destination) ?? ''))
        throw new Error(`${destination} is an input, and is not overwritten`)
      const content = staysMarkdown(path, job)
        ? withNewLinks(workspace, path, (typed) => urlAfter(labelledLink(typed, []), path, conversion))
        : await convertFile(shown(path), job, { place, edit: (document) => redirect(document, path, conversion) })
      writeAtomically(destination, content)
      written++
    } catch (error) {
      reportError(error, shown(path))
    }
    showProgress(count + 1, places.size)
  }
  if (process.stderr.isTTY && !flags.quiet)
    process.stderr.write(`Wrote ${written} of ${places.size} files to ${printable(outDir)}\n`)
  process.stderr.write(pointerToFix(job.warnings))
}
