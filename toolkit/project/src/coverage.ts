import type { Project } from './project.js'
import type { Coverage, Entry, ModuleEntry } from './types.js'

/** No real class has more, and a long chain of subclasses would be quadratic. */
const MOST_ANCESTORS = 200

/** An alias has its original's documentation, and is not counted against it a second time. */
function hasText({ aliasOf, comments }: Entry): boolean {
  return aliasOf !== undefined || comments.some((comment) => !(comment.original ?? comment).source?.isEmpty)
}

const isCallable = ({ kind }: Entry): boolean => kind === 'method' || kind === 'attribute'
const keyOf = ({ singleton, shortName }: Entry): string => `${singleton} ${shortName}`

export function coverageOf(project: Project): Coverage {
  const modules = project.modules()
  const documented = new Map(modules.map(({ name, members }) => [name, new Set(members.filter(hasText).map(keyOf))]))

  /** An override is documented by the method that it replaces. */
  function undocumentedIn(module: ModuleEntry): Entry[] {
    const bare = [module, ...module.members].filter((entry) => !entry.isOptional && !hasText(entry))
    const data = project.nameSource.module(module.name)
    if (!data || !bare.some(isCallable)) return bare
    const ancestors = project.hierarchy.ancestorsOf(data).slice(1, MOST_ANCESTORS)
    const isOverride = (entry: Entry): boolean =>
      isCallable(entry) && ancestors.some(({ name }) => documented.get(name)?.has(keyOf(entry)))
    return bare.filter((entry) => !isOverride(entry))
  }

  const counted = modules
    .flatMap((module) => [module, ...module.members])
    .filter((entry) => !entry.isOptional || hasText(entry))
  const undocumented = modules.flatMap(undocumentedIn)
  undocumented.sort((a, b) => (a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1))
  return { total: counted.length, undocumented }
}
