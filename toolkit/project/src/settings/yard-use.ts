// Whether YARD publishes a gem that has no `.yardopts`. Its gemspec, Gemfile and Rakefile are read, and never run.
import type { SourceFile } from '@rdoc-markup/source'
import { type Files, namesIn, startOf } from '../disk/host.js'
import { join } from '../disk/paths.js'
import { RDOC_OPTIONS_FILE } from './rdoc-options.js'

const MOST_BYTES = 200_000
const BUILD_FILE = /^(?:Gemfile|gems\.rb|Rakefile|.+\.gemspec)$/i

const YARD_TASK = /\bYardocTask\b/
const RDOC_TASK = /\bRDoc::Task\b|\bRDocTask\b/
const YARD_DEPENDENCY = /(?:dependency|\bgem)[ (]+["']yard["']/
const MARKUP_FLAG = /["' [(](?:--markup|-m)(?![\w-])[\s"',=]+(\w+)/

/** A gem whose comments have this many tags is written for YARD, which is what rubydoc.info runs. */
const LEAST_SHARE_TAGGED = 0.25

/** Nothing for a folder that is RDoc's. `markup` is what the gem's Rakefile passes to YARD. */
export function yardUseIn(
  files: Files,
  folder: string,
  sources: readonly SourceFile[],
): { markup: string | undefined } | undefined {
  const names = namesIn(files, folder)
  if (names.includes(RDOC_OPTIONS_FILE)) return undefined
  const build = names
    .filter((name) => BUILD_FILE.test(name))
    .map((name) => startOf(files, join(folder, name), MOST_BYTES).replace(/^[ \t]*#.*/gm, ''))
    .join('\n')
  if (YARD_TASK.test(build)) return { markup: MARKUP_FLAG.exec(build)?.[1] }
  if (RDOC_TASK.test(build)) return undefined
  const comments = sources
    .flatMap(({ language, comments }) => (language === 'ruby' ? comments : []))
    .filter(({ role, isEmpty }) => role === 'attached' && !isEmpty)
  const tagged = comments.filter(({ tags }) => tags).length
  const hasTags = tagged > 0 && tagged >= LEAST_SHARE_TAGGED * comments.length
  return YARD_DEPENDENCY.test(build) || (hasTags && names.some((name) => name.endsWith('.gemspec')))
    ? { markup: undefined }
    : undefined
}
