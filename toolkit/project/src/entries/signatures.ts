import type { Definition, Scope } from '@rdoc-markup/source'
import type { Names } from './names.js'
import { keyOf, type Member, type Namespace, type Nesting } from './records.js'

function memberOf(owner: Namespace | undefined, definition: Definition): Member | undefined {
  if (definition.kind === 'constant') return owner?.constants.get(definition.path)
  if (definition.kind !== 'method' && definition.kind !== 'attribute') return undefined
  const { name, singleton } = definition
  const key = name === 'initialize' && !singleton ? keyOf('new', true) : keyOf(name, singleton)
  return owner?.callables.get('access' in definition && definition.access === 'write' ? `${key}=` : key)
}

/** Gives the types in an RBS file to the members that lack their own, and adds nothing else. */
export function lendSignatures(names: Names, definitions: readonly Definition[]): void {
  const nestings = new Map<Scope | undefined, Nesting>()
  for (const definition of definitions) {
    const nesting = nestings.get(definition.scope)
    if (definition.scope && !nesting) continue
    if (definition.kind === 'class' || definition.kind === 'module') {
      const { path } = definition
      const namespace = path.includes('::') ? names.find(path, nesting) : names.known(nesting?.namespace, path)
      if (namespace) nestings.set(definition, { namespace, outer: nesting })
    }
    const member = memberOf(nesting?.namespace, definition)
    if (member && 'signatures' in definition) member.signatures ??= definition.signatures
  }
}
