import { isFolder } from '@rdoc-markup/node'
import { loadRi } from '@rdoc-markup/node/load-ri'
import { entryPage } from '@rdoc-markup/store'
import type { Flags, Target } from './flags.js'
import { render } from './render.js'
import { UsageError } from './report.js'
import { systemRiFolder } from './stores.js'

export async function lookUp(name: string, flags: Flags, target: Target): Promise<string> {
  const folder = flags.store ?? systemRiFolder()
  if (folder === undefined) throw new UsageError('No ri data was found; give its folder with --store')
  if (flags.files.length > 0) throw new UsageError('--lookup takes one name and no files')
  if (!isFolder(folder) && /\.json$/i.test(folder))
    throw new UsageError('--lookup needs an ri folder, because a JSON store holds names only')
  const store = loadRi(folder)
  // ri writes a page as `ruby:syntax/literals`.
  const entry = store.lookup(name.replace(/^[a-z][\w.-]*:(?!:)/, ''), flags.context)
  if (!entry) {
    const near = store.suggest(name)
    throw new Error(`Nothing is known about ${name}${near.length > 0 ? `. Did you mean ${near.join(', ')}?` : ''}`)
  }
  // Without a site to point at, a URL after each name would only be noise outside HTML.
  const links = target === 'html' || flags['base-url'] !== undefined
  // Loading a highlighter takes several times as long as the whole lookup.
  const quick = { ...flags, 'no-highlight': !flags.highlight && (flags['no-highlight'] || !flags.standalone) }
  return render(target, {
    document: entryPage(entry, store),
    name,
    flags: quick,
    store: links ? store : undefined,
    context: entry.context,
    onWarning: () => {},
  })
}
