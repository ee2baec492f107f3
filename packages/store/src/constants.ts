// Which constant a name means where it stands. A project's merge, a Store and an editor all ask here.
import { outerName } from './names.js'

/** A module's own name, and then the name of each module around it. */
export function* scopesAround(context: string): Generator<string> {
  for (let scope = context; scope !== ''; scope = outerName(scope)) yield scope
}

/**
 * Looks in each of the scopes, innermost first, and then at the top level. A leading `::` means the top level alone.
 * `inside` says what a path means directly in one scope, or without a scope at the top level.
 */
export function lookUpConstant<Scope, Found>(
  path: string,
  scopes: Iterable<Scope>,
  inside: (scope: Scope | undefined, path: string) => Found | undefined,
): Found | undefined {
  if (path.startsWith('::')) return inside(undefined, path.slice(2))
  for (const scope of scopes) {
    const found = inside(scope, path)
    if (found !== undefined) return found
  }
  return inside(undefined, path)
}
