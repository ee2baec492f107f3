import { type Definition, type Extent, linkC } from '@rdoc-markup/source'
import type { ProjectFile } from '../types.js'
import { FileMerge, type Merge } from './file-merge.js'
import { addLateMembers } from './late-members.js'
import { Names } from './names.js'
import type { Link, Namespace, Place } from './records.js'
import { dropRepeatedComments } from './repeated-comments.js'
import { lendSignatures } from './signatures.js'

const isRbs = ({ source }: ProjectFile): boolean => source?.language === 'rbs'

/** Far more than a real class has. It keeps the time linear. */
const MOST_INCLUDES = 100

/** Looks again for a name that was unknown where it stood, now also around its class, and a mixin in the other mixins. */
function resolveLate(names: Names, owner: Namespace, link: Link): void {
  let found = link.target ?? names.find(link.path, link.scope)
  const findIn = (namespace: Namespace): Namespace | undefined => names.find(link.path, { namespace, outer: undefined })
  for (let around = owner.outer; around && !found; around = around.outer) found = findIn(around)
  const included = found || link === owner.superclass ? [] : owner.includes.slice(0, MOST_INCLUDES)
  for (const { target } of included) found ??= target && findIn(target)
  link.target = found === owner ? undefined : found
}

/** Inner modules come after their outer ones, so going backwards settles them first. */
function hideEmptied(namespaces: readonly Namespace[]): void {
  for (const namespace of namespaces.toReversed()) {
    const { wasNodoc, comments, members, inner } = namespace
    const hasContent = comments.length > 0 || members.some(({ nodoc }) => !nodoc)
    if (wasNodoc && !hasContent && ![...inner.values()].some(({ isShown }) => isShown)) namespace.isShown = false
  }
}

/** The classes and modules of all files together. As in Ruby, the order of the files counts.
 * `declare` gives the definitions that tags make of those in the code. */
export function merge(
  files: readonly ProjectFile[],
  showsAll: boolean,
  declare: (file: ProjectFile, definitions: readonly Definition[]) => readonly Definition[],
  onTooLong: (place: Place) => void,
  onUnknownOwner: (file: ProjectFile, call: Extent) => void,
): Namespace[] {
  const names = new Names(onTooLong)
  const shared: Merge = { names, showsAll, lateAliases: [] }
  const byPath = new Map(files.map((file) => [file.path, file]))
  const linked = linkC(
    new Map(files.flatMap(({ path, source }) => (source?.c ? [[path, source.c]] : []))),
    (path, call) => onUnknownOwner(byPath.get(path) as ProjectFile, call),
  )
  // Signatures come last, so that a definition's own file, comment and visibility stand.
  for (const file of files.toSorted((a, b) => Number(isRbs(a)) - Number(isRbs(b)))) {
    if (file.reach === 'signatures') continue
    const fileMerge = new FileMerge(shared, file)
    for (const { path, definition } of linked.get(file.path) ?? []) {
      const home = byPath.get(path) ?? file
      for (const each of declare(home, [definition])) fileMerge.add(each, home)
    }
    for (const definition of declare(file, file.source?.definitions ?? [])) fileMerge.add(definition)
    fileMerge.finish()
  }
  for (const { source, reach } of files) if (source && reach === 'signatures') lendSignatures(names, source.definitions)
  for (const [constant, { path, scope }] of shared.lateAliases) constant.target ??= names.find(path, scope)
  for (const namespace of names.all) {
    for (const link of [namespace.superclass, ...namespace.includes, ...namespace.extends, ...namespace.prepends])
      if (link) resolveLate(names, namespace, link)
  }
  addLateMembers(names.all)
  for (const namespace of names.all) dropRepeatedComments(namespace)
  hideEmptied(names.all)
  return names.all
}
