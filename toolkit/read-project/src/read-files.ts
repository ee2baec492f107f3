import { resolve } from 'node:path'
import { formatOfPath } from '@rdoc-markup/formats/on-demand'
import { MarkupError, resolveLimits, type WarningHandler } from '@rdoc-markup/markup'
import { decode, mostBytesFor, readBytes } from '@rdoc-markup/node'
import { nodePrism } from '@rdoc-markup/node/prism'
import { type ProjectFile, problemsOf, projectFile } from '@rdoc-markup/project'
import { languageOfFile } from '@rdoc-markup/source'
import type { Settings } from './options.js'

/** Enough files to share the cost of a time limit, and few enough for progress to move. */
const BATCH = 32

/** A file that cannot be read is a warning, and never stops the others. */
function textOf(path: string, { root, encoding, limits, onWarning }: Settings): ProjectFile[] {
  const warn: WarningHandler = (warning) => onWarning?.({ ...warning, file: path })
  try {
    const bytes = readBytes(resolve(root, path), mostBytesFor(resolveLimits(limits).inputLength), path)
    return [{ path, text: decode(bytes, path, { encoding, format: formatOfPath(path), onWarning: warn }) }]
  } catch (error) {
    const isCallersFault = error instanceof MarkupError && error.code === 'unknown-encoding' && encoding !== undefined
    if (!(error instanceof MarkupError) || isCallersFault) throw error
    // The warning names its file already.
    warn({
      code: 'skipped-file',
      message: error.message.replace(`${path} is`, 'It is').replace(` ${path}:`, ' it:'),
    })
    return []
  }
}

async function readBatch(paths: readonly string[], settings: Settings): Promise<ProjectFile[]> {
  const texts = paths.flatMap((path) => textOf(path, settings))
  const prism = texts.some(({ path, text }) => languageOfFile(path, text) === 'ruby') ? await nodePrism() : undefined
  const read = (): ProjectFile[] => texts.map(({ path, text }) => projectFile(path, text, prism))
  const length = texts.reduce((sum, { text }) => sum + text.length, 0)
  const files = prism ? prism.batch(length, read) : read()
  for (const problem of files.flatMap(problemsOf)) settings.onWarning?.(problem)
  return files
}

/** The files that could be read. Their paths start at the root. */
export async function readFiles(paths: readonly string[], settings: Settings): Promise<ProjectFile[]> {
  const files: ProjectFile[] = []
  for (let start = 0; start < paths.length; start += BATCH) {
    files.push(...(await readBatch(paths.slice(start, start + BATCH), settings)))
    settings.onProgress?.(Math.min(start + BATCH, paths.length), paths.length)
  }
  return files
}
