// Turns what C files say into definitions like those of Ruby, with full names in place of variables.
import type { Definition, Documented, Extent, MethodDefinition, ModuleDefinition, SourceComment } from '../types.js'
import type { CBinding, CClass, CComment, CFile, CFunction, CMember } from './types.js'
import { type Held, Variables } from './variables.js'

/** A definition, and the file that its extent and comment are in, which need not be the file of the call. */
export interface LinkedDefinition {
  path: string
  definition: Definition
}

type CMethod = Extract<CMember, { kind: 'method' }>

const LONGEST_MACRO_CHAIN = 8
/** Ruby refuses more. */
const MOST_ARITY = 15

function documented({ start, end, line, nameRange }: Documented, read: CComment | undefined): Documented {
  return { start, end, line, nameRange, ...read?.modifiers, comment: read?.comment }
}

/** A macro without a comment of its own leads on to the function that it stands for. */
function functionOf({ functions }: CFile, name: string): CFunction | undefined {
  let found = functions.get(name) ?? functions.get(name.replace(/.*::/, ''))
  for (let steps = 0; found?.standsFor && !found.above && steps < LONGEST_MACRO_CHAIN; steps++)
    found = functions.get(found.standsFor)
  return found
}

/** With a fixed arity, the C function's parameters after `self` are the method's. */
function parametersOf({ arity }: CMethod, code: CFunction | undefined): string {
  if (arity === 0) return '()'
  return arity <= MOST_ARITY && code?.parameters.length === arity + 1
    ? `(${code.parameters.slice(1).join(', ')})`
    : '(*args)'
}

/** What is known from all the files together. */
interface Program {
  files: ReadonlyMap<string, CFile>
  variables: Variables
  /** The file of each function that other files can call. */
  homes: ReadonlyMap<string, string>
  onUnknownOwner(path: string, call: Extent): void
}

class Linker {
  readonly definitions: LinkedDefinition[] = []
  readonly #program: Program
  readonly #path: string
  readonly #file: CFile
  /** The first name of each function in each class. */
  readonly #firstNames = new Map<string, string>()
  readonly #usedComments = new Set<SourceComment>()
  readonly #initComments = new Map<string, CComment | undefined>()

  constructor(program: Program, path: string, file: CFile) {
    this.#program = program
    this.#path = path
    this.#file = file
    for (const [name, { above }] of file.functions) {
      const [, initialized] = /^Init(?:VM)?_(.+)/.exec(name) ?? []
      if (initialized && above && !above.isAddressed) this.#initComments.set(initialized.toLowerCase(), above)
    }
    for (const binding of file.bindings) this.#bind(binding)
    for (const member of file.members) this.#member(member)
  }

  #add(definition: Definition, path = this.#path): void {
    this.definitions.push({ path, definition })
  }

  /** Opens a class that is defined elsewhere, for the sake of a member. */
  #open({ name, kind, origin }: Held, { start, end, line }: Extent): ModuleDefinition {
    const scope: ModuleDefinition = { kind, path: `::${name}`, isImplied: true, origin, start, end, line }
    this.#add(scope)
    return scope
  }

  #bind(binding: CBinding): void {
    const made = this.#program.variables.madeBy(binding)
    if (!made && binding.kind !== 'singleton') this.#program.onUnknownOwner(this.#path, binding)
    if (!made || made.singleton) return
    const outer = binding.owner && this.#program.variables.heldBy(binding.owner, this.#file)
    if (outer) this.#open(outer, binding)
    const addressed = this.#file.addressed.get(`class ${made.name}`)
    const above = binding.above?.isAddressed ? undefined : binding.above
    const read = this.#initComments.get(made.name.toLowerCase()) ?? addressed ?? above
    const isNew = read && !this.#usedComments.has(read.comment)
    if (read) this.#usedComments.add(read.comment)
    const superclass = addressed?.superclass ?? (binding.superclass && this.#nameOf(binding.superclass))
    const scope: ModuleDefinition = {
      ...documented(binding, isNew ? read : undefined),
      kind: made.kind,
      origin: made.origin,
      path: `::${made.name}`,
      superclass: superclass && superclass !== made.name ? `::${superclass}` : undefined,
    }
    this.#add(scope)
    const { start, end, line } = binding
    const field = { start, end, line, scope, singleton: false, visibility: 'public' } as const
    for (const name of binding.fields ?? []) this.#add({ ...field, kind: 'attribute', name, access: 'read-write' })
  }

  /** A superclass or a mixin that no file defines goes by its variable. */
  #nameOf(held: CClass): string | undefined {
    return this.#program.variables.heldBy(held, this.#file)?.name ?? ('variable' in held ? held.variable : undefined)
  }

  #member(member: CMember): void {
    const owners = this.#program.variables.allHeldBy(member.owner, this.#file)
    // It is mostly a single object that is extended.
    if (owners.length === 0 && member.kind !== 'extend') this.#program.onUnknownOwner(this.#path, member)
    // Ruby code cannot name a module such as `IO::generic_readable`, so what it holds is internal.
    for (const owner of owners) if (!/(?:^|::)[a-z]\w*$/.test(owner.name)) this.#memberOf(owner, member)
  }

  #memberOf(owner: Held, member: CMember): void {
    const { singleton } = owner
    const { name } = member
    const scope = this.#open(owner, member)
    const addressed = (kind: string, separator: string): CComment | undefined =>
      this.#file.addressed.get(`${kind} ${owner.name}${separator}${name}`) ??
      this.#file.addressed.get(`${kind} ${name}`)
    const place = (read = member.above): Documented => ({ ...documented(member, read), scope, origin: owner.origin })
    if (member.kind === 'method') this.#method(member, owner, scope)
    else if (member.kind === 'alias')
      this.#add({ ...place(), kind: 'alias', name, original: member.original, singleton })
    else if (member.kind === 'constant') {
      const read = addressed('const', '::')
      this.#add({ ...place(read), kind: 'constant', path: name, value: read?.value ?? member.value })
    } else if (member.kind === 'attribute') {
      const { access } = member
      this.#add({ ...place(addressed('attr', '#')), kind: 'attribute', name, access, singleton, visibility: 'public' })
    } else {
      const path = this.#nameOf(member.mixin)
      if (path) this.#add({ ...place(), kind: singleton ? 'extend' : member.kind, path })
    }
  }

  #method(method: CMethod, owner: Held, scope: ModuleDefinition): void {
    const { files, homes } = this.#program
    const named = method.file ? this.#path.replace(/[^/]*$/, method.file) : this.#path
    const near = files.has(named) ? named : this.#path
    const home = functionOf(files.get(near) as CFile, method.function) ? near : (homes.get(method.function) ?? near)
    const isConstructor = method.name === 'initialize'
    const name = isConstructor ? 'new' : method.name
    const singleton = isConstructor || method.singleton || owner.singleton
    const prefix = `${owner.name}${singleton ? '::' : '#'}`
    const addressedIn = (path: string): CComment | undefined => {
      const { addressed } = files.get(path) as CFile
      return addressed.get(`method ${prefix}${name}`) ?? addressed.get(`method ${name}`)
    }
    // A definition has its comment and its code in one file, and a comment that is addressed to it counts most.
    const path = addressedIn(near) ? near : home
    const addressed = addressedIn(path)
    const code = functionOf(files.get(path) as CFile, method.function)
    const extent = code ?? addressed?.comment
    if (!extent) return
    const original = this.#firstNames.get(prefix + method.function)
    if (original === undefined) this.#firstNames.set(prefix + method.function, name)
    const definition: MethodDefinition = {
      parameters: parametersOf(method, code),
      ...documented(extent, addressed ?? code?.above),
      kind: 'method',
      scope,
      name,
      singleton,
      visibility: isConstructor ? 'public' : method.visibility,
      original,
      origin: path !== near || method.visibility === 'protected' ? 'followed' : owner.origin,
    }
    this.#add(definition, path)
  }
}

function homesOfFunctions(files: ReadonlyMap<string, CFile>): Map<string, string> {
  const homes = new Map<string, string>()
  for (const [path, { functions }] of files)
    for (const [name, { isStatic, standsFor }] of functions)
      if (!isStatic && !standsFor && !homes.has(name)) homes.set(name, path)
  return homes
}

/** The definitions of each C file. `files` are by their paths, with `/` between folders. */
export function linkC(
  files: Program['files'],
  onUnknownOwner: Program['onUnknownOwner'],
): Map<string, LinkedDefinition[]> {
  const program = {
    files,
    variables: new Variables([...files.values()]),
    homes: homesOfFunctions(files),
    onUnknownOwner,
  }
  return new Map(Array.from(files, ([path, file]) => [path, new Linker(program, path, file).definitions]))
}
