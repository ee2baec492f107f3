import { join } from 'node:path'
import { expectType, MarkupError } from '@rdoc-markup/markup'
import { isInside, readWhole } from '@rdoc-markup/project/disk'
import { RiStore } from '@rdoc-markup/store/ri'
import { disk, realPath } from './disk.js'

const LARGEST_RI_FILE = 64_000_000

/** Opens the folder that `rdoc --ri` or `gem install` wrote. Only its index is read at once. */
export function loadRi(folder: string): RiStore {
  expectType('folder', folder, 'string')
  const root = realPath(folder)
  const store =
    root &&
    RiStore.open((path) => {
      const name = join(folder, path)
      const file = disk.look(name)
      if (file === undefined) return undefined
      if (!isInside(root, file.real) || file.kind !== 'file')
        throw new MarkupError('invalid-ri-file', `${name} is not a file inside ${folder}`)
      return { name, bytes: readWhole(disk, file.real, LARGEST_RI_FILE) }
    })
  if (!store) throw new MarkupError('unreadable-file', `${folder} is not an ri folder: it has no cache.ri`)
  return store
}
