import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { MarkupError } from '@rdoc-markup/markup'
import { decode, isFolder, mostBytesFor, readBytes } from '@rdoc-markup/node'
import { languageOfPath } from '@rdoc-markup/source/language'
import { Store } from '@rdoc-markup/store'
import type { Flags } from './flags.js'

/** What `--store` names: an ri folder, a JSON file of names, or source code. */
export async function openStore(path: string, flags: Flags): Promise<Store> {
  if (existsSync(join(path, 'cache.ri'))) return (await import('@rdoc-markup/node/load-ri')).loadRi(path)
  if (isFolder(path) || languageOfPath(path)) return (await import('./open-project.js')).openProject([path], flags)
  const text = decode(readBytes(path, mostBytesFor(flags.limits.inputLength)), path, {})
  try {
    return Store.fromJSON(text)
  } catch (error) {
    throw new MarkupError('invalid-store', `${path}: ${(error as Error).message}`)
  }
}
