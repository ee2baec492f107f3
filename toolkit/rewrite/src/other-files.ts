// The files around those that are migrated. They are never changed, but may depend on a page's name.
import { type Dirent, existsSync, readdirSync } from 'node:fs'
import { join, posix, relative, resolve, sep } from 'node:path'
import { MarkupError, OriginalText, pagePath, type Warning } from '@rdoc-markup/markup'
import { isFolder, isInside, realPath, SiteOutputs } from '@rdoc-markup/node'
import { openFile } from '@rdoc-markup/node/changes'

import { markdownPathOf } from './renames.js'

const FOREIGN_FOLDER = /(?:^|\/)(?:\.git|\.hg|\.svn|\.bundle|node_modules|vendor\/bundle)$/
/** Anything longer is data, and no list of a project's files. */
const MOST_LENGTH = 1 << 19

export const pathFrom = (root: string, path: string): string => relative(root, path).replaceAll(sep, '/')

interface Survey {
  files: Set<string>
  /** The files that symbolic links lead to, and those links. */
  linked: Set<string>
}

function entriesOf(folder: string): Dirent[] {
  try {
    // RDoc leaves `created.rid` in a folder that it has written.
    return existsSync(join(folder, 'created.rid')) ? [] : readdirSync(folder, { withFileTypes: true })
  } catch {
    return []
  }
}

/** Lists the root, if any of the named paths lies in it, and the named folders outside it. */
export function survey(root: string, named: readonly string[]): Survey {
  const paths = named.map((path) => resolve(root, path))
  const folders = new Set(paths.map((path) => (isInside(root, path) ? root : path)).filter(isFolder))
  const found: Survey = { files: new Set(), linked: new Set() }
  const siteOutputs = new SiteOutputs()
  for (const folder of folders) {
    for (const entry of entriesOf(folder)) {
      const absolute = join(folder, entry.name)
      const path = pathFrom(root, absolute)
      // The next run writes a site's files anew.
      if (siteOutputs.has(absolute)) continue
      if (entry.isFile()) found.files.add(path)
      else if (entry.isDirectory() && !FOREIGN_FOLDER.test(path)) folders.add(absolute)
      else if (entry.isSymbolicLink()) {
        found.files.add(path)
        found.linked.add(path).add(pathFrom(root, realPath(absolute) ?? absolute))
      }
    }
  }
  return found
}

/** Nothing for a file that is binary, huge or unreadable, and for a link. */
export function textOfOther(path: string, root: string): string | undefined {
  const absolute = resolve(root, path)
  try {
    return realPath(absolute) === absolute
      ? openFile(path, { root, limits: { inputLength: MOST_LENGTH } }).text
      : undefined
  } catch (error) {
    if (error instanceof MarkupError) return undefined
    throw error
  }
}

/** Gives a function that finds the first mention of each page's old name in a text. */
export function mentionFinder(pages: string[]): (text: string) => Warning[] {
  const newNames = new Map([['*.rdoc', '*.md']])
  for (const page of pages) {
    const before = posix.basename(page)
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
