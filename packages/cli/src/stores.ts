import { existsSync, readdirSync } from 'node:fs'
import { basename, delimiter, dirname, join } from 'node:path'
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

/** The newest ri data of a Ruby on PATH, or of the system. */
export function systemRiFolder(): string | undefined {
  const rubies = (process.env.PATH ?? '')
    .split(delimiter)
    .filter((folder) => basename(folder) === 'bin' && existsSync(join(folder, 'ruby')))
  const roots = [...rubies.map(dirname), '/usr/local', '/usr']
    .map((prefix) => join(prefix, 'share/ri'))
    .filter(isFolder)
  const folders = roots.flatMap((root) =>
    ['', ...readdirSync(root).sort().reverse()].map((version) => join(root, version, 'system')),
  )
  return folders.find((folder) => existsSync(join(folder, 'cache.ri')))
}
