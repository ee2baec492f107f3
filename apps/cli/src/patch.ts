import { disk, portable, realPath } from '@rdoc-markup/node'
import { type FileChange, holds, repositoryOf } from '@rdoc-markup/project'
import { isInside, join, nameOf, parentOf, relative } from '@rdoc-markup/project/disk'
import { formatPatch, type StructuredPatchHunk, structuredPatch } from 'diff'

/** The search for the shortest patch takes the square of its length. Past this many lines, the file is replaced whole. */
const MOST_EDITS = 5000
const NO_FINAL_NEWLINE = '\\ No newline at end of file'

/** One character for each byte, so that the patch holds the file's own bytes in any encoding. */
const asLatin1 = (bytes: Uint8Array): string => Buffer.from(bytes).toString('latin1')

function wholeHunk(before: string, after: string): StructuredPatchHunk {
  const [removed = [], added = []] = [before, after].map((text) => text.match(/[^\n]*\n|[^\n]+/g) ?? [])
  const marked = (sign: string, lines: string[]): string[] =>
    lines.flatMap((line) => (line.endsWith('\n') ? sign + line.slice(0, -1) : [sign + line, NO_FINAL_NEWLINE]))
  const lines = marked('-', removed).concat(marked('+', added))
  return { oldStart: 1, oldLines: removed.length, newStart: 1, newLines: added.length, lines }
}

/** Where `git apply` takes paths to start: at the top of the repository, wherever in it it runs, or else where it runs. */
export function patchStartFor(root: string): string {
  const workingFolder = portable(process.cwd())
  return (
    repositoryOf(disk, root) ?? (isInside(workingFolder, root) || isInside(root, workingFolder) ? workingFolder : root)
  )
}

/** A change in Git's format, with paths from `start`. A link is followed, as it is when the change is made. */
export function patchOf(change: FileChange, start: string): Uint8Array {
  const { newPath } = change
  const path = realPath(change.path) ?? change.path
  // An interrupted run has written the new file already.
  const isDelete = newPath !== undefined && holds(disk, newPath, change.after)
  const [before, after] = [change.before ? asLatin1(change.before) : '', isDelete ? '' : asLatin1(change.after)]
  const shortest = structuredPatch('', '', before, after, '', '', { context: 3, maxEditLength: MOST_EDITS })
  const patch = formatPatch({
    oldFileName: change.before ? `a/${relative(start, path)}` : '/dev/null',
    newFileName: isDelete ? '/dev/null' : `b/${relative(start, join(parentOf(path), nameOf(newPath ?? path)))}`,
    oldHeader: undefined,
    newHeader: undefined,
    hunks: shortest?.hunks ?? [wholeHunk(before, after)],
    isGit: true,
    isCreate: !change.before,
    isDelete,
    isRename: newPath !== undefined && !isDelete,
  })
  return Buffer.from(patch, 'latin1')
}
