// The grammar of one declaration. What is around it, its class and its comment, is added by the caller.
import { ATTRIBUTE_ACCESS } from '../ruby/meta.js'
import type { Access, Definition, MixinDefinition, Visibility } from '../types.js'
import type { Cursor } from './cursor.js'
import { skipBrackets, takeSignatures, takeType } from './type-syntax.js'

type Unplaced<Each> = Each extends Definition ? Omit<Each, 'start' | 'end' | 'line'> : never

export type Declaration = Unplaced<Extract<Definition, { name: string } | { path: string }>>

export interface Context {
  cursor: Cursor
  /** The file's. */
  text: string
  /** What a `private` or `public` in front of the member says. */
  modifier: Visibility | undefined
  /** What the last one on a line of its own says. It holds for the instance's members only. */
  section: Visibility
}

const visibilityOf = ({ modifier, section }: Context, singleton: boolean): Visibility =>
  modifier ?? (singleton ? 'public' : section)

function method(context: Context): Declaration[] {
  const { cursor, text } = context
  const sides = cursor.take('self', '?', '.') ? [true, false] : [cursor.take('self', '.')]
  const start = cursor.index
  const name = cursor.takeName()
  if (!name || !cursor.take(':')) {
    // What was taken for a name may start the next declaration.
    cursor.index = start
    return []
  }
  const signatures = takeSignatures(cursor, text, true)
  return sides.map((singleton) => ({
    kind: 'method',
    name: name.text,
    nameRange: name.range,
    singleton,
    visibility: visibilityOf(context, singleton),
    signatures,
  }))
}

function attribute(context: Context, access: Access): Declaration[] {
  const { cursor, text } = context
  const singleton = cursor.take('self', '.')
  const name = cursor.takeName()
  skipBrackets(cursor, '(')
  if (!name || !cursor.take(':')) return []
  const signatures = takeSignatures(cursor, text, false)
  const visibility = visibilityOf(context, singleton)
  return [{ kind: 'attribute', name: name.text, nameRange: name.range, access, singleton, visibility, signatures }]
}

function alias(cursor: Cursor): Declaration[] {
  const singleton = cursor.take('self', '.')
  const name = cursor.takeName()
  cursor.take('self', '.')
  const original = cursor.takeName()
  if (!name || !original) return []
  return [{ kind: 'alias', name: name.text, nameRange: name.range, original: original.text, singleton }]
}

function mixin(cursor: Cursor, kind: MixinDefinition['kind']): Declaration[] {
  const path = cursor.takePath()
  skipBrackets(cursor, '[')
  return path ? [{ kind, path: path.text, nameRange: path.range }] : []
}

/** The head of a class, a module or an interface, or another name for one. */
function moduleHead(cursor: Cursor, kind: 'class' | 'module'): Declaration[] {
  const path = cursor.takePath()
  if (!path) return []
  const named = { path: path.text, nameRange: path.range }
  if (cursor.take('=')) return [{ ...named, kind: 'constant', value: cursor.takePath()?.text, isPath: true }]
  skipBrackets(cursor, '[')
  const superclass = cursor.take('<') ? cursor.takePath()?.text : undefined
  skipBrackets(cursor, '[')
  // What a module asks of the classes that include it.
  if (cursor.take(':'))
    do takeType(cursor)
    while (cursor.take(','))
  return [{ ...named, kind, superclass }]
}

/** Another name for a type is no documentation. */
function typeAlias(cursor: Cursor): Declaration[] {
  if (cursor.peek()?.kind === 'word') cursor.next()
  skipBrackets(cursor, '[')
  if (cursor.take('=')) takeType(cursor)
  return []
}

/** A constant. A variable has the same form, and is no documentation. */
function typedName({ cursor, text }: Context): Declaration[] {
  const path = cursor.takePath()
  if (!path) cursor.next()
  if (!cursor.take(':')) return []
  const signatures = takeSignatures(cursor, text, false)
  return path ? [{ kind: 'constant', path: path.text, nameRange: path.range, signatures }] : []
}

/** What is declared at the cursor. It moves on by a token at least, so that anything unknown is passed over. */
export function takeDeclarations(context: Context): Declaration[] {
  const { cursor } = context
  if (cursor.take('def')) return method(context)
  if (cursor.take('alias')) return alias(cursor)
  for (const kind of ['include', 'extend', 'prepend'] as const) if (cursor.take(kind)) return mixin(cursor, kind)
  if (cursor.take('class')) return moduleHead(cursor, 'class')
  if (cursor.take('module') || cursor.take('interface')) return moduleHead(cursor, 'module')
  if (cursor.take('type')) return typeAlias(cursor)
  const access = ATTRIBUTE_ACCESS.get(cursor.peek()?.text ?? '')
  if (!access) return typedName(context)
  cursor.next()
  return attribute(context, access)
}
