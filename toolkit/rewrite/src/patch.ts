import { realPath } from '@rdoc-markup/node'
import { type FileChange, holds } from '@rdoc-markup/node/changes'
import { formatPatch, type StructuredPatchHunk, structuredPatch } from 'diff'
import { pathFrom } from './other-files.js'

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

/** A change in Git's format, with paths from `root`. A link is followed, as it is when the change is made. */
export function patchOf({ file, bytes, newPath }: FileChange, root: string): Uint8Array {
  const path = realPath(file.path) ?? file.path
  // An interrupted run has written the new file already.
  const isDelete = newPath !== undefined && holds(newPath, bytes)
  const [before, after] = [asLatin1(file.bytes), isDelete ? '' : asLatin1(bytes)]
  const shortest = structuredPatch('', '', before, after, '', '', { context: 3, maxEditLength: MOST_EDITS })
  const patch = formatPatch({
    oldFileName: `a/${pathFrom(root, path)}`,
    newFileName: isDelete ? '/dev/null' : `b/${pathFrom(root, newPath ?? path)}`,
    oldHeader: undefined,
    newHeader: undefined,
    hunks: shortest?.hunks ?? [wholeHunk(before, after)],
    isGit: true,
    isDelete,
    isRename: newPath !== undefined && !isDelete,
  })
  return Buffer.from(patch, 'latin1')
}
