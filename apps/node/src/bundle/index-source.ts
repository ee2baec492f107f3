// Reads a folder's documentation into an index. This is the only part of a lookup that loads the project layer.
import { loadProject, Workspace } from '@rdoc-markup/project'
import { type Files, kindOf, namesIn } from '@rdoc-markup/project/files'
import { snapshotOf } from '@rdoc-markup/store/lookup'
import { disk } from '../disk.js'
import { nodeHost } from '../host.js'
import type { Source } from './bundle.js'
import { type Index, stampOf, stampOfLook } from './index-cache.js'

const CODE_FOLDERS = ['lib', 'ext', 'app']

export function indexOf({ folder, without }: Source): Index {
  const stamps: Index['stamps'] = {}
  const looks: Index['looks'] = {}
  // Each stamp is taken before the reading, so that a change in between makes the index stale.
  const noting =
    <Rest extends unknown[], Result>(use: (path: string, ...rest: Rest) => Result) =>
    (path: string, ...rest: Rest): Result => {
      stamps[path] ??= stampOf(path)
      return use(path, ...rest)
    }
  const look: Files['look'] = (path) => {
    const found = disk.look(path)
    looks[path] ??= stampOfLook(found)
    return found
  }
  const files: Files = { read: noting(disk.read), list: noting(disk.list), look }
  const isWanted = (name: string): boolean =>
    (CODE_FOLDERS.includes(name) || kindOf(name) === 'page') && look(`${folder}/${name}`) !== undefined
  const paths = without ? ['.'] : namesIn(files, folder).filter(isWanted)
  const exclude = without?.map((path) => new RegExp(`^${path.replace(/[^\w/-]/g, '\\$&')}(?:/|$)`))
  const project = loadProject(new Workspace({ ...nodeHost(), files }, paths, { root: folder, exclude }))
  const { names, entries } = snapshotOf(project)
  return { stamps, looks, names, entries: Buffer.from(entries) }
}
