// Which class a macro serves is known only after a merge, and what macros declare is needed for one. So the code alone is
// merged first, in the few projects that ask.
import { MOST_ANCESTORS } from '@rdoc-markup/store'
import type { Kinship, Site } from '../comments/macros.js'
import type { ProjectFile } from '../files/project-file.js'
import { merge } from './merge.js'
import type { Namespace } from './records.js'

function ancestorsOf(heir: Namespace | undefined): (Namespace | undefined)[] {
  const found = new Set([heir])
  for (const each of found) {
    if (!each || found.size > MOST_ANCESTORS) continue
    for (const link of [...each.prepends, ...each.includes, ...each.extends, each.superclass])
      found.add(link?.target ?? heir)
    found.add(each.inner.get('ClassMethods') ?? heir)
  }
  return [...found]
}

/** Every class can call what these define. */
const OF_ALL = /^(?:Object|Kernel|Module|Class)$/

export function kinshipIn(files: readonly ProjectFile[]): Kinship {
  const namespaces = new Map<string, Namespace>()
  const ancestors = new Map<Namespace | undefined, (Namespace | undefined)[]>()
  const keyOf = ({ file, scope }: Site): string => `${file.path} ${scope?.start}`
  let isMerged = false
  return (heir, ancestor) => {
    if (!isMerged) {
      const code = files.map((file) => ({ file, parts: [{ home: file, definitions: file.source?.definitions ?? [] }] }))
      merge(code, true, [], (file, scope, namespace) => namespaces.set(keyOf({ file, scope }), namespace))
      isMerged = true
    }
    const [from, to] = [heir, ancestor].map((site) => namespaces.get(keyOf(site)))
    if (!ancestor.scope || OF_ALL.test(to?.name ?? '')) return MOST_ANCESTORS
    if (!ancestors.has(from)) ancestors.set(from, ancestorsOf(from))
    return to ? (ancestors.get(from)?.indexOf(to) ?? -1) : -1
  }
}
