import { MarkupError } from '@rdoc-markup/markup'
import { disk, isFolder, portable, readText } from '@rdoc-markup/node'
import { isLanguage, kindOf, mostBytesFor, startOf } from '@rdoc-markup/project/disk'
import { Store } from '@rdoc-markup/store'
import type { Flags } from './flags.js'

/** For a site, these are about the project that is published and not about the one that it links to. */
const OF_THIS_PROJECT = {
  root: undefined,
  main: undefined,
  'page-dir': undefined,
  visibility: undefined,
  markup: undefined,
  readAs: undefined,
}

/** What `--store` names: an ri folder, source code, or a JSON file of names. */
export async function openStore(flags: Flags): Promise<Store | undefined> {
  const path = flags.store
  if (path === undefined) return undefined
  if (disk.look(`${path}/cache.ri`)) return (await import('@rdoc-markup/node/load-ri')).loadRi(path)
  if (isFolder(path) || isLanguage(kindOf(portable(path), (length) => startOf(disk, path, length))))
    return (await import('./open-project.js')).openProject(
      [path],
      flags.site ? { ...flags, ...OF_THIS_PROJECT } : flags,
    ).project
  const text = readText(path, path, mostBytesFor(flags.limits))
  try {
    return Store.fromJSON(text)
  } catch (error) {
    throw new MarkupError('invalid-store', `${path}: ${(error as Error).message}`)
  }
}
