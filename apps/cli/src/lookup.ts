import { installedShelves, type RiPlaces, shelfNamesFor } from '@rdoc-markup/node/ri-folders'
import type { DocumentedStore, Store } from '@rdoc-markup/store'
import { answer, Library, type Shelf } from '@rdoc-markup/store/lookup'
import { deliver } from './deliver.js'
import type { Flags, Target } from './flags.js'
import { render } from './render.js'
import { errorLine, UsageError } from './report.js'
import { riDefaults } from './ri-variable.js'

const holdsDocumentation = (store: Store): store is DocumentedStore => 'entryFor' in store

async function shelvesFor(flags: Flags, places: RiPlaces): Promise<Shelf[]> {
  if (flags.store === undefined) {
    const shelves = installedShelves(places, (error) => process.stderr.write(errorLine(error)))
    if (shelves.length === 0) throw new UsageError('No ri data was found; give its folder, or source, with --store')
    return shelves
  }
  const store = await (await import('./stores.js')).openStore(flags)
  if (!store || !holdsDocumentation(store))
    throw new UsageError('--lookup needs source or an ri folder, because a JSON store holds names only')
  return [{ store, names: shelfNamesFor(flags.store) }]
}

export async function lookUp(flags: Flags, usualTarget: Target): Promise<void> {
  const name = flags.lookup ?? ''
  if (name === '' || flags.files.length > 0) throw new UsageError('--lookup takes one name and no files')
  const defaults = riDefaults(process.env.RI)
  const target = (flags.to ?? flags.output) === undefined ? (defaults.target ?? usualTarget) : usualTarget
  const library = new Library(await shelvesFor(flags, defaults.places))
  // Without a site to point at, a URL after each name would only be noise outside HTML.
  const links = target === 'html' || flags['base-url'] !== undefined
  const found = answer(library, name, { context: flags.context, listReferences: !links })
  if ('unknown' in found) {
    const hint = found.suggestions.length > 0 ? `. Did you mean ${found.suggestions.join(', ')}?` : ''
    throw new Error(`Nothing is known about ${found.unknown}${hint}`)
  }
  // Loading a highlighter takes several times as long as the whole lookup.
  const isPlain = !flags.highlight && (flags['no-highlight'] || !flags.standalone)
  const shown = {
    ...flags,
    width: flags.width ?? defaults.width,
    'no-pager': flags['no-pager'] || defaults.noPager,
    'no-highlight': isPlain,
  }
  const store = links ? library : undefined
  await deliver(await render(target, { ...found, name, flags: shown, store, onWarning: () => {} }), shown)
}
