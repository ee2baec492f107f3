// Whether a project is written for YARD or for RDoc. Its gemspec, Gemfile and Rakefile are read, and never run.
import { type Files, namesIn, startOf } from '../disk/host.js'
import { join } from '../disk/paths.js'
import { RDOC_OPTIONS_FILE } from './rdoc-options.js'
import { YARD_OPTIONS_FILE } from './yard-options.js'

const MOST_BYTES = 200_000
const BUILD_FILE = /^(?:Gemfile|gems\.rb|Rakefile|.+\.gemspec|.+\.rake)$/i
const TASK_FOLDERS = ['.', 'tasks', 'rakelib']

const YARD_TASK = /\bYardocTask\b/
const RDOC_TASK = /\bRDoc::Task\b|\bRDocTask\b/
const YARD_DEPENDENCY = /(?:dependency|\bgem)[ (]+["']yard["']/
const RDOC_DEPENDENCY = /(?:dependency|\bgem)[ (]+["'][rs]doc["']/
/** The flags in a task that change what is read or shown, and whose values no code puts together. */
const TASK_FLAG =
  /["' [(](?:(--markup|-m)(?![\w-])[\s"',=<]+(\w+)|(--(?:no-private|private|protected|embed-mixins))(?![\w-]))/g
const TASK_LENGTH = 1000

/** The tags are counted in a sample, because the answer decides which files are read. */
const MOST_SAMPLED = 40
const MOST_LISTED = 200
const COMMENT = /^(?:[ \t]*#.*\r?\n)+([ \t]*(?:def|class|attr_\w+) )?/gm
const TAG = /# @(?:param|return|raise|yield|option|example|api)\b/
/** A gem whose comments have this many tags is written for YARD, which is what rubydoc.info runs. */
const LEAST_SHARE_TAGGED = 0.25
const MOST_SHARE_OF_STRAYS = 0.05
const LEAST_COMMENTS_TO_OVERRULE = 20

export interface YardUse {
  isYards: boolean
  /** Ends a sentence after "because". It is absent where a `.yardopts`, or the lack of any sign, makes it plain. */
  reason?: string
  /** What the gem's Rake task passes to YARD. */
  flags: string
}

/** The comments above definitions in the first files of `lib`, or in those of the gems that a repository holds. */
function sampleOf(files: Files, root: string, names: readonly string[]): string[] {
  const pending = names.includes('lib')
    ? [join(root, 'lib')]
    : names.toSorted().map((name) => join(root, name.endsWith('.rb') ? name : `${name}/lib`))
  const texts: string[] = []
  for (const [index, path] of pending.entries()) {
    if (index > MOST_LISTED || texts.length >= MOST_SAMPLED) break
    if (files.look(path)?.isLink !== false) continue
    if (path.endsWith('.rb')) texts.push(startOf(files, path, MOST_BYTES))
    else for (const name of namesIn(files, path).toSorted()) pending.push(join(path, name))
  }
  return texts.flatMap((text) => Array.from(text.matchAll(COMMENT), ([comment, def]) => (def ? comment : [])).flat())
}

export function yardUseIn(files: Files, root: string): YardUse {
  const names = namesIn(files, root)
  const [hasYardOptions, hasRdocOptions] = [names.includes(YARD_OPTIONS_FILE), names.includes(RDOC_OPTIONS_FILE)]
  if (hasRdocOptions && !hasYardOptions) return { isYards: false, flags: '' }
  const build = TASK_FOLDERS.map((name) => join(root, name))
    .flatMap((folder) => namesIn(files, folder).flatMap((name) => (BUILD_FILE.test(name) ? join(folder, name) : [])))
    .sort()
    .map((path) => startOf(files, path, MOST_BYTES).replace(/^[ \t]*#.*/gm, ''))
    .join('\n')
  const taskAt = build.search(YARD_TASK)
  const [task = ''] = taskAt < 0 ? [] : build.slice(taskAt, taskAt + TASK_LENGTH).split(/^\s*end\b/m)
  const flags = Array.from(task.matchAll(TASK_FLAG), ([, flag, value, lone]) => lone ?? `${flag} ${value}`).join(' ')
  const yards = (reason: string): YardUse => ({ isYards: true, flags, ...(!hasYardOptions && { reason }) })
  if (taskAt >= 0) return yards('it has a YardocTask')
  const hasRdocTask = RDOC_TASK.test(build)
  if (!hasYardOptions && hasRdocTask) return { isYards: false, flags }
  if (YARD_DEPENDENCY.test(build)) return yards('it depends on yard')
  const isInDoubt = hasYardOptions
    ? hasRdocOptions || hasRdocTask || RDOC_DEPENDENCY.test(build)
    : names.some((name) => name.endsWith('.gemspec'))
  const comments = isInDoubt ? sampleOf(files, root, names) : []
  const share = comments.filter((comment) => TAG.test(comment)).length / (comments.length || 1)
  if (hasYardOptions && comments.length >= LEAST_COMMENTS_TO_OVERRULE && share < MOST_SHARE_OF_STRAYS)
    return {
      isYards: false,
      flags,
      reason: `it uses RDoc and has hardly any tags, so ${YARD_OPTIONS_FILE} is passed over`,
    }
  return hasYardOptions || share >= LEAST_SHARE_TAGGED
    ? yards("its comments have YARD's tags")
    : { isYards: false, flags }
}
