// The files around those that are migrated. They are never changed, but may depend on a page's name.
import { MarkupError, OriginalText, pagePath, type Warning } from '@rdoc-markup/markup'
import { type DiskEntry, isRdocOutput, type ProjectFile, type Workspace } from '@rdoc-markup/project'
import { isInside, kindOf, nameOf, parentOf, upwardsFrom } from '@rdoc-markup/project/disk'
import { markdownPathOf } from './renames.js'

/** Anything longer is data, and no list of a project's files. */
const MOST_BYTES = 1 << 21

/** Every file in the root and in the named folders outside it, hidden ones too, by its path. */
export function survey(workspace: Workspace): Map<string, DiskEntry> {
  const { root, named, checkout } = workspace
  const folders = new Set(named.map((path) => (isInside(root, path) ? root : path)))
  // People keep guides in the folder that RDoc writes to, and it writes no page in markup itself.
  const inOutput = ({ kind, absolute }: DiskEntry): boolean =>
    kind === 'folder' || (kindOf(absolute) === 'page' && isInRdocs(absolute))
  const isInRdocs = (path: string): boolean =>
    [...upwardsFrom(parentOf(path))].some((folder) => isRdocOutput(workspace.host.files, folder))
  const entries = [...folders].flatMap((folder) => [...checkout.walk(folder, { withHidden: true, inOutput })])
  return new Map(
    entries.filter(({ kind }) => kind === 'file').map((entry) => [workspace.pathOf(entry.absolute), entry]),
  )
}

/** Leaves out a file that is binary, huge or unreadable, and a link. Only one that includes something is parsed. */
export function readOthers(workspace: Workspace, entries: readonly DiskEntry[]): ProjectFile[] {
  return entries.flatMap((entry) => {
    if (entry.isLink || entry.size > MOST_BYTES) return []
    try {
      const file = workspace.open(workspace.other(entry))
      return file.text.includes(':include:') ? workspace.changed(file, file.text) : file
    } catch (error) {
      if (error instanceof MarkupError) return []
      throw error
    }
  })
}

/** Gives a function that finds the first mention of each page's old name in a text. */
export function mentionFinder(pages: string[]): (text: string) => Warning[] {
  const newNames = new Map([['*.rdoc', '*.md']])
  for (const page of pages) {
    const before = nameOf(page)
    const after = markdownPathOf(before)
    newNames.set(before, after).set(pagePath(before), pagePath(after))
  }
  return (text) => {
    const original = new OriginalText(text)
    const warnings = new Map<string, Warning>()
    for (const { 0: word, index } of text.matchAll(/[\p{L}\p{N}_*-]+(?:\.[\p{L}\p{N}_-]+){0,9}/gu)) {
      if (!newNames.has(word) || warnings.has(word)) continue
      const [message, fix] = [`This still says ${word}`, `If it means a renamed page, write ${newNames.get(word)}`]
      warnings.set(word, { code: 'old-name', message, fix, position: original.span(index, index + word.length) })
    }
    return [...warnings.values()]
  }
}
