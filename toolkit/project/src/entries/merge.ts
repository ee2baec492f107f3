import type { Scope } from '@rdoc-markup/source'
import type { FileDefinitions } from '../comments/definitions.js'
import { type ProjectFile, warningAt } from '../files/project-file.js'
import type { ProjectWarning } from '../settings/options.js'
import { FileMerge, type Merge } from './file-merge.js'
import { addLateMembers } from './late-members.js'
import { Names } from './names.js'
import type { Link, Namespace } from './records.js'
import { dropRepeatedComments } from './repeated-comments.js'
import { lendSignatures } from './signatures.js'

const isRbs = ({ file }: FileDefinitions): boolean => file.kind === 'rbs'

/** Far more than a real class has. It keeps the time linear. */
const MOST_INCLUDES = 200

/** Looks again for a name that was unknown where it stood, now also around its class, and a mixin in the other mixins. */
function resolveLate(names: Names, owner: Namespace, link: Link): void {
  let found = link.target ?? names.find(link.path, link.scope)
  const findIn = (namespace: Namespace): Namespace | undefined => names.find(link.path, { namespace, outer: undefined })
  for (let around = owner.outer; around && !found; around = around.outer) found = findIn(around)
  const included = found || link === owner.superclass ? [] : owner.includes.slice(0, MOST_INCLUDES)
  for (const { target } of included) found ??= target && findIn(target)
  link.target = found === owner ? undefined : found
}

/** A class gets the mixins in the `included do` of each module that it includes, at any depth. */
function takeLentMixins(owner: Namespace): void {
  const modules = new Set([...owner.includes, ...owner.prepends].map(({ target }) => target))
  for (const module of modules) {
    if (modules.size > MOST_INCLUDES) break
    for (const [kind, link] of module?.lent.slice(0, MOST_INCLUDES) ?? []) {
      owner[`${kind}s`].push(link)
      if (kind !== 'extend') modules.add(link.target)
    }
    for (const { target } of module?.includes.slice(0, MOST_INCLUDES) ?? []) modules.add(target)
  }
}

/** The classes and modules of all files together, outer ones first. As in Ruby, the order of the files counts. */
export function merge(
  files: readonly FileDefinitions[],
  showsAll: boolean,
  problems: ProjectWarning[],
  onScope?: (file: ProjectFile, scope: Scope, namespace: Namespace) => void,
): Namespace[] {
  const warned = new Set<unknown>()
  const names = new Names(({ file, ...place }) => {
    if (!warned.has(file))
      problems.push({
        ...warningAt(file, place, 'nesting-too-deep', 'This name is too long to be documented'),
        file: file.shown,
      })
    warned.add(file)
  })
  const shared: Merge = { names, showsAll, lateAliases: [] }
  // Signatures come last, so that a definition's own file, comment and visibility stand.
  for (const { file, parts } of files.toSorted((a, b) => Number(isRbs(a)) - Number(isRbs(b)))) {
    if (file.reach === 'signatures') continue
    const fileMerge = new FileMerge(shared, file)
    for (const { home, definitions } of parts) for (const definition of definitions) fileMerge.add(definition, home)
    for (const [scope, namespace] of fileMerge.finish()) onScope?.(file, scope, namespace)
  }
  for (const { file } of files) if (file.reach === 'signatures') lendSignatures(names, file.source?.definitions ?? [])
  for (const [constant, { path, scope }] of shared.lateAliases) constant.target ??= names.find(path, scope)
  for (const owner of names.all) {
    const lent = owner.lent.map(([, link]) => link)
    for (const link of [owner.superclass, ...owner.includes, ...owner.extends, ...owner.prepends, ...lent])
      if (link) resolveLate(names, owner, link)
  }
  for (const owner of names.all) if (owner.kind === 'class') takeLentMixins(owner)
  addLateMembers(names.all)
  for (const owner of names.all) dropRepeatedComments(owner)
  return names.all
}
