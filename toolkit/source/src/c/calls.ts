// The functions of Ruby's C API that define something, and what each argument means.
import type { Access, Visibility } from '../types.js'
import type { Arguments } from './arguments.js'
import type { CBinding, CClass, CMember } from './types.js'

type Unplaced<Record> = Record extends unknown ? Omit<Record, 'start' | 'end' | 'line' | 'above'> : never
type CallReader = (call: Arguments) => Unplaced<CBinding | CMember> | undefined

/** `at` is the index of the name, which is 1 where the class to define it under comes first. */
function binding(kind: 'class' | 'module', at: 0 | 1, hasFields = false): CallReader {
  return (call) => {
    const name = call.string(at)
    const owner = at === 1 ? call.class(0) : undefined
    if (!name || (at === 1 && !owner) || (kind === 'class' && call.count <= at + 1)) return undefined
    if (!hasFields) return { kind, name, owner, superclass: call.class(at + 1) }
    const fields = Array.from({ length: call.count }, (_, index) => (index > at && call.string(index)) || [])
    return { kind, name, owner, fields: fields.flat() }
  }
}

function method(flavour: { singleton?: true; visibility?: Visibility; owner?: CClass }): CallReader {
  return (call) => {
    const at = flavour.owner ? 0 : 1
    const [owner, name, word] = [flavour.owner ?? call.class(0), call.string(at), call.word(at + 1)]
    if (!owner || !name || !word) return undefined
    const { singleton = false, visibility = 'public' } = flavour
    const arity = Number(call.code(at + 2))
    return { kind: 'method', owner, name, function: word, arity, singleton, visibility, file: call.otherFile() }
  }
}

/** A number or a string on its way into Ruby, as in `INT2FIX(10)`. What is inside says more. */
const CONVERTED = /^(?:[A-Z]+2(?:FIX|NUM)|rb_str_new(?:2|_cstr))\(([^()]+)\)$/

function constant(fixedOwner?: CClass): CallReader {
  return (call) => {
    const at = fixedOwner ? 0 : 1
    const [owner, name, value] = [fixedOwner ?? call.class(0), call.string(at), call.code(at + 1)]
    if (!owner || !name || !value) return undefined
    return { kind: 'constant', owner, name, value: CONVERTED.exec(value)?.[1] ?? value }
  }
}

function mixin(kind: 'include' | 'extend'): CallReader {
  return (call) => {
    const [owner, mixin] = [call.class(0), call.class(1)]
    return owner && mixin && { kind, owner, mixin, name: '' }
  }
}

const attribute: CallReader = (call) => {
  const [owner, name] = [call.class(0), call.string(1)]
  const [reads, writes] = [2, 3].map((index) => /^(?:1|Q?true)$/i.test(call.code(index) ?? ''))
  const access: Access = writes ? (reads ? 'read-write' : 'write') : 'read'
  return owner && name ? { kind: 'attribute', owner, name, access } : undefined
}

const alias: CallReader = (call) => {
  const [owner, name, original] = [call.class(0), call.string(1), call.string(2)]
  return owner && name && original ? { kind: 'alias', owner, name, original } : undefined
}

const singletonClass: CallReader = (call) => {
  const owner = call.class(0)
  return owner && { kind: 'singleton', name: '', owner }
}

/** The curses library's macro, which defines a C constant under its own name. */
const cursesConstant: CallReader = (call) => {
  const name = call.word(0)
  return name ? { kind: 'constant', owner: { path: 'Curses' }, name, value: name } : undefined
}

export const CALL_READERS: ReadonlyMap<string, CallReader> = new Map([
  ['rb_define_class', binding('class', 0)],
  ['rb_define_class_under', binding('class', 1)],
  ['rb_define_class_id_under', binding('class', 1)],
  ['rb_define_module_id_under', binding('module', 1)],
  ['rb_define_module', binding('module', 0)],
  ['rb_define_module_under', binding('module', 1)],
  ['rb_struct_define', binding('class', 0, true)],
  ['rb_struct_define_under', binding('class', 1, true)],
  ['rb_struct_define_without_accessor', binding('class', 0)],
  ['rb_struct_define_without_accessor_under', binding('class', 1)],
  ['rb_singleton_class', singletonClass],
  ['rb_define_method', method({})],
  ['rb_define_method_id', method({})],
  ['rb_define_private_method', method({ visibility: 'private' })],
  ['rb_define_protected_method', method({ visibility: 'protected' })],
  ['rb_define_singleton_method', method({ singleton: true })],
  ['rb_define_module_function', method({ singleton: true })],
  ['rb_define_global_function', method({ owner: { variable: 'rb_mKernel', binding: undefined } })],
  ['rb_define_alias', alias],
  ['rb_define_attr', attribute],
  ['rb_attr', attribute],
  ['rb_define_const', constant()],
  ['rb_define_global_const', constant({ variable: 'rb_cObject', binding: undefined })],
  ['rb_file_const', constant({ path: 'File::Constants' })],
  ['rb_curses_define_const', cursesConstant],
  ['rb_include_module', mixin('include')],
  ['rb_extend_object', mixin('extend')],
])
