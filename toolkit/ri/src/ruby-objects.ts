// The three ways in which Marshal holds an object of RDoc's.
import { RubyObject, RubyStruct } from '@hyrious/marshal'

export function withSymbolKeys(fields: Record<string, unknown>, prefix = ''): Record<symbol, unknown> {
  return Object.fromEntries(Object.entries(fields).map(([name, value]) => [Symbol.for(prefix + name), value]))
}

export function markupObject(name: string, fields: Record<string, unknown> = {}): RubyObject {
  return Object.assign(new RubyObject(Symbol.for(`RDoc::Markup::${name}`)), withSymbolKeys(fields, '@'))
}

export function markupStruct(name: string, fields: Record<string, unknown>): RubyStruct {
  return new RubyStruct(Symbol.for(`RDoc::Markup::${name}`), withSymbolKeys(fields))
}

/** An object that dumps itself as an array, whose first field is the version of its layout. */
export function record(name: string, fields: unknown[]): RubyObject {
  return Object.assign(new RubyObject(Symbol.for(`RDoc::${name}`)), { userMarshal: fields })
}
