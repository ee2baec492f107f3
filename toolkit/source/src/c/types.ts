// What one C file says. It names classes by C variables, which other files may set, so it is not yet definitions.
import type { Modifiers } from '../comment-facts.js'
import type { Access, Extent, Range, SourceComment, Visibility } from '../types.js'

/** A comment, and what its directives say. */
export interface CComment {
  comment: SourceComment
  modifiers: Modifiers
  /** It says what it documents, with a directive such as `Document-method:`. */
  isAddressed: boolean
  /** The value to show for the constant that it is addressed to. */
  value?: string | undefined
}

/** A variable that holds a class, or a class's name from `rb_path2class`, or a look-up in place. */
export type CClass =
  | { variable: string; binding: CAssignment | undefined }
  | { path: string }
  | { singletonOf: CClass }
  | { outer: CClass; constant: string }

/** What last set a variable: a definition, a look-up, or for a parameter whoever calls its function. */
export type CAssignment =
  | CBinding
  | { kind: 'found'; variable: string; value: CClass }
  | { kind: 'parameter'; variable: string; function: string; index: number }

interface CCall extends Extent {
  nameRange?: Range | undefined
  /** The comment just before the call. */
  above: CComment | undefined
}

/** A call whose result is a class or a module. */
export interface CBinding extends CCall {
  kind: 'class' | 'module' | 'singleton'
  variable?: string | undefined
  name: string
  /** The class that it is defined under, or that it is the singleton class of. */
  owner?: CClass | undefined
  superclass?: CClass | undefined
  /** The members of a Struct. */
  fields?: string[]
}

export type CMember = CCall & { owner: CClass; name: string } & (
    | {
        kind: 'method'
        function: string
        arity: number
        singleton: boolean
        visibility: Visibility
        file: string | undefined
      }
    | { kind: 'alias'; original: string }
    | { kind: 'attribute'; access: Access }
    | { kind: 'constant'; value: string }
    | { kind: 'include' | 'extend'; mixin: CClass }
  )

/** A function's definition, or a macro. */
export interface CFunction extends Extent {
  nameRange: Range
  above: CComment | undefined
  parameters: string[]
  isStatic?: boolean
  /** For a macro, the name that it stands for. */
  standsFor?: string | undefined
}

export interface CFile {
  bindings: CBinding[]
  /** The variables that get a class without defining it. */
  assignments: CAssignment[]
  /** The arguments of the first few calls of each function. */
  calls: Map<string, (CClass | undefined)[][]>
  members: CMember[]
  functions: Map<string, CFunction>
  /** Comments by what they say that they document, such as `method Cart#add` or `class Cart`. */
  addressed: Map<string, CComment & { superclass?: string | undefined }>
}
