import type { Comment } from '@rdoc-markup/project'
import type { ToHtmlCrossrefOptions } from '@rdoc-markup/to-html'
import { encodePath } from './addresses.js'
import type { Site } from './site.js'

type SharedOptions = Pick<
  ToHtmlCrossrefOptions,
  'store' | 'context' | 'fromPath' | 'showHash' | 'hyperlinkAll' | 'excludedWords' | 'unsafe' | 'onWarning'
>

/** What the formatter of a comment is told, whatever its format. */
export function linkOptions(site: Site, { file }: Comment, context: string | undefined, page: string): SharedOptions {
  const { showHash, hyperlinkAll, excludedWords } = site.project.settings
  return {
    store: site.project,
    context,
    fromPath: encodePath(page),
    showHash,
    hyperlinkAll,
    excludedWords,
    unsafe: site.options.unsafe,
    onWarning: (warning) => site.warn(file, warning),
  }
}
