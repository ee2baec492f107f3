import type { Coverage, Entry, ModuleEntry } from './types.js'

/** An alias has its original's documentation, and is not counted against it a second time. */
function isDocumented({ aliasOf, comments }: Entry): boolean {
  return aliasOf !== undefined || comments.some(({ source }) => !source?.isEmpty)
}

export function coverageOf(modules: readonly ModuleEntry[]): Coverage {
  const entries = modules.flatMap((module) => [module, ...module.members])
  const undocumented = entries.filter((entry) => !isDocumented(entry))
  undocumented.sort((a, b) => (a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1))
  return { total: entries.length, undocumented }
}
