// Marshal data can hold anything, so each of these takes any value.
import { RubyObject } from './marshal.js'

export const classOf = (value: unknown): string | undefined =>
  value instanceof RubyObject ? value.className : undefined

export const fieldOf = (value: unknown, name: string): unknown =>
  value instanceof RubyObject ? value.fields.get(name) : undefined

export const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : [])

export const stringOf = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined)

export const stringsOf = (values: unknown[]): string[] => values.filter((value) => typeof value === 'string')

/** The fields of a record that dumps itself as an array. Newer versions append fields, which are simply not read. */
export function recordOf(value: unknown): unknown[] {
  const fields = value instanceof RubyObject ? value.data : undefined
  if (!Array.isArray(fields)) throw new Error('it does not hold an RDoc record')
  return fields
}
