import type { Reference } from '@rdoc-markup/formatter/crossref'
import type { MemberData, ModuleData } from './data.js'
import { constantReference, memberReference } from './names.js'

/** A module's members by name, so that many references into a large class take linear time. */
interface MemberIndex {
  constants: Set<string>
  method: Map<string, MemberData[]>
  attribute: Map<string, MemberData[]>
}

const indexes = /* @__PURE__ */ new WeakMap<ModuleData, MemberIndex>()

function byName(members: readonly MemberData[]): Map<string, MemberData[]> {
  const groups = new Map<string, MemberData[]>()
  for (const member of members) {
    const group = groups.get(member.name)
    if (group) group.push(member)
    else groups.set(member.name, [member])
  }
  return groups
}

function indexOf(module: ModuleData): MemberIndex {
  const index = indexes.get(module) ?? {
    constants: new Set(module.constants),
    method: byName(module.methods),
    attribute: byName(module.attributes),
  }
  indexes.set(module, index)
  return index
}

/** The constant in the first of the modules that has it. */
export function findConstant(modules: readonly ModuleData[], name: string): Reference | undefined {
  const owner = modules.find((module) => indexOf(module).constants.has(name))
  return owner && constantReference(owner, name)
}

/** The method or attribute in the first of the modules that has it. Without `singleton`, either sort will do. */
export function findMember(
  modules: readonly ModuleData[],
  name: string,
  singleton: boolean | undefined,
): Reference | undefined {
  const fits = (member: MemberData): boolean => singleton === undefined || member.singleton === singleton
  const attributeName = name.endsWith('=') ? name.slice(0, -1) : name
  for (const module of modules) {
    const index = indexOf(module)
    const method = index.method.get(name)?.find(fits)
    if (method) return memberReference(module, 'method', method)
    const attribute = index.attribute.get(name)?.find(fits) ?? index.attribute.get(attributeName)?.find(fits)
    if (attribute) return memberReference(module, 'attribute', attribute)
  }
  return undefined
}

/** A name with no mark before it is a module's own method, constant or attribute, in that order. */
export function findBareName(module: ModuleData, name: string): Reference | undefined {
  const member = findMember([module], name, undefined)
  return member?.kind === 'method' ? member : (findConstant([module], name) ?? member)
}
