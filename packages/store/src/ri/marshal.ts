import { load, RubyObject, RubyStruct } from '@hyrious/marshal'

/** Reads Marshal data as plain values. No class is looked up and nothing is run. */
export function unmarshal(bytes: Uint8Array): unknown {
  return load(bytes, { hash: 'map', regexp: 'wrap' })
}

export function classOf(value: unknown): string | undefined {
  return value instanceof RubyObject || value instanceof RubyStruct ? value.class.description : undefined
}

/** A field of an object or of a struct. Some records are one in older versions of RDoc and the other in newer. */
export function fieldOf(value: unknown, name: string): unknown {
  if (value instanceof RubyStruct) return value.members[Symbol.for(name)]
  return (value as Record<symbol, unknown>)[Symbol.for(`@${name}`)]
}

/** The fields of a record that dumps itself as an array. Newer versions append fields, which are simply not read. */
export function recordOf(value: unknown): unknown[] {
  const fields = value instanceof RubyObject ? value.userMarshal : undefined
  if (!Array.isArray(fields)) throw new Error('it does not hold an RDoc record')
  return fields
}

export const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : [])

export function nameOf(value: unknown): string | undefined {
  if (typeof value === 'symbol') return value.description
  // A string that was stored without an encoding comes as bytes.
  if (value instanceof Uint8Array) return new TextDecoder().decode(value)
  return typeof value === 'string' ? value : undefined
}

export const namesOf = (values: unknown[]): string[] => values.flatMap((value) => nameOf(value) ?? [])
