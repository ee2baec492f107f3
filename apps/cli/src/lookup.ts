import { disk, portable } from '@rdoc-markup/node'
import { bundleAround } from '@rdoc-markup/node/bundle'
import { installedShelves, type RiPlaces, shelfNamesFor } from '@rdoc-markup/node/ri-folders'
import { cachedShelves, DamagedIndex } from '@rdoc-markup/node/shelves'
import type { DocumentedStore, Store } from '@rdoc-markup/store'
import { answer, Library, type Shelf } from '@rdoc-markup/store/lookup'
import { deliver } from './deliver.js'
import type { Flags, Target } from './flags.js'
import { progressOf } from './progress.js'
import { render } from './render.js'
import { errorLine, UsageError } from './report.js'
import { riDefaults } from './ri-variable.js'

const holdsDocumentation = (store: Store): store is DocumentedStore => 'entryFor' in store

/** The project that the command runs in and its gems, and then the ri data. */
async function usualShelves(flags: Flags, places: RiPlaces, damaged: ReadonlySet<string>): Promise<Shelf[]> {
  const onError = (error: unknown): void => void process.stderr.write(errorLine(error))
  const bundle = bundleAround(portable(process.cwd()))
  if (!bundle) return installedShelves(places, onError)
  const gems = places.standard.includes('gems') ? bundle.gems : []
  const onProgress = progressOf('Indexing the bundle:', flags)
  const { extensions } = flags
  const own = await cachedShelves(extensions ? gems : [bundle.project, ...gems], { damaged, onProgress, onError })
  // What a plugin makes cannot be kept, because nothing says when it changes.
  if (extensions) {
    const { projectIn } = await import('@rdoc-markup/node/index-source')
    own.unshift({ ...bundle.project, store: projectIn(bundle.project, disk, extensions) })
  }
  return [...own, ...installedShelves({ ...places, bundled: gems.map(({ names }) => names[0] ?? '') }, onError)]
}

async function shelvesFor(flags: Flags, places: RiPlaces, damaged: ReadonlySet<string>): Promise<Shelf[]> {
  if (flags.store === undefined) {
    const shelves = await usualShelves(flags, places, damaged)
    if (shelves.length === 0) throw new UsageError('No ri data was found; give its folder, or source, with --store')
    return shelves
  }
  const store = await (await import('./stores.js')).openStore(flags)
  if (!store || !holdsDocumentation(store))
    throw new UsageError('--lookup needs source or an ri folder, because a JSON store holds names only')
  return [{ store, names: shelfNamesFor(flags.store) }]
}

async function show(flags: Flags, usualTarget: Target, damaged: ReadonlySet<string>): Promise<void> {
  const name = flags.lookup ?? ''
  if (name === '' || flags.files.length > 0) throw new UsageError('--lookup takes one name and no files')
  const defaults = riDefaults(process.env.RI)
  const target = (flags.to ?? flags.output) === undefined ? (defaults.target ?? usualTarget) : usualTarget
  const library = new Library(await shelvesFor(flags, defaults.places, damaged))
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

/** Entries are read only as they are shown. If those of an index are damaged, it is made anew and the lookup starts again. */
export async function lookUp(flags: Flags, target: Target, damaged: ReadonlySet<string> = new Set()): Promise<void> {
  try {
    await show(flags, target, damaged)
  } catch (error) {
    if (!(error instanceof DamagedIndex)) throw error
    await lookUp(flags, target, new Set([...damaged, error.source.folder]))
  }
}
