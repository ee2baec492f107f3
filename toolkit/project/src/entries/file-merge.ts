import { append } from '@rdoc-markup/markup'
import type * as Source from '@rdoc-markup/source'
import type { ProjectFile } from '../files/project-file.js'
import { addDefinition, type Callable } from './callables.js'
import { addConstant } from './members.js'
import type { Names } from './names.js'
import type { Link, Member, Namespace, Nesting, Place } from './records.js'
import { changeVisibility } from './visibility.js'

/** What the files of one merge share. */
export interface Merge {
  names: Names
  /** `:nodoc:` does not count. */
  showsAll: boolean
  /** Constants whose value is a name that was not known yet. */
  lateAliases: [constant: Member, value: Link][]
}

/** Adds one file's definitions to what the files before it have defined. */
export class FileMerge {
  readonly #merge: Merge
  readonly #names: Names
  /** The file that the definition at hand stands in. */
  #file: ProjectFile
  /** A scope that is missing here has no name, and what stands in it is left out. */
  readonly #nestings = new Map<Source.Scope, Nesting>()

  constructor(merge: Merge, file: ProjectFile) {
    this.#merge = merge
    this.#names = merge.names
    this.#file = file
  }

  /** A C method may have its code and comment in another file. */
  add(definition: Source.Definition, file = this.#file): void {
    this.#file = file
    const nesting = definition.scope && this.#nestings.get(definition.scope)
    if (definition.scope && !nesting) return
    const { start, end, line } = definition
    const place = { file: this.#file, start, end, line, nameRange: (definition as Source.Documented).nameRange }
    switch (definition.kind) {
      case 'class':
      case 'module':
        this.#module(definition, nesting, place)
        break
      case 'singleton':
        this.#singleton(definition, nesting, place)
        break
      case 'constant':
        this.#constant(definition, nesting, place)
        break
      case 'visibility':
        if (nesting) changeVisibility(nesting.namespace, definition)
        break
      case 'section':
        if (nesting) this.#section(nesting.namespace, definition)
        break
      case 'switch':
        if (nesting) this.#setNodoc(nesting.namespace, this.#nodocOf(definition))
        break
      case 'statement':
        break
      default:
        this.#member(definition, nesting, place)
        break
    }
  }

  /** A `:nodoc:` ends with its file. It gives what each scope of the file has turned out to be. */
  finish(): [Source.Scope, Namespace][] {
    const opened = [...this.#nestings].flatMap(([scope, nesting]): [Source.Scope, Namespace][] =>
      nesting ? [[scope, nesting.namespace]] : [],
    )
    for (const [, namespace] of opened) namespace.nodoc = undefined
    return opened
  }

  #setNodoc(namespace: Namespace, nodoc: Namespace['nodoc']): void {
    namespace.nodoc = nodoc
    namespace.wasNodoc ||= namespace.isNodoc
  }

  #nodocOf({ hidden }: Pick<Source.Documented, 'hidden'>): Namespace['nodoc'] {
    return hidden === 'stopdoc' || this.#merge.showsAll ? undefined : hidden
  }

  #module(definition: Source.ModuleDefinition, nesting: Nesting, place: Place): void {
    const { kind, path, superclass, comment, hidden } = definition
    // It is looked up first, because in `class Error < Error` it is an outer class of the same name.
    const parent = superclass === undefined ? undefined : this.#names.link(superclass, nesting)
    const home = this.#names.placeOf(path, nesting, place)
    if (home && comment && !comment.isEmpty) this.#names.forgetHiddenAlias(home.outer, home.name)
    const namespace = home && this.#names.inside(home.outer, home.name, place)
    if (!namespace) return
    this.#nestings.set(definition, { namespace, outer: nesting })
    if (parent?.target && !parent.target.isDeclared) parent.target.kind = 'class'
    namespace.isOptional = definition.origin !== undefined && (namespace.isOptional || !namespace.isDeclared)
    if (!namespace.isDeclared && !definition.isImplied) Object.assign(namespace, { kind, place, isDeclared: true })
    if (kind === 'class') namespace.kind = kind
    namespace.visibility = definition.visibility ?? namespace.visibility
    if (parent && parent.target !== namespace && !namespace.superclass?.name) namespace.superclass = parent
    // What RDoc takes for a constant or a call is a member, and is hidden along with the others.
    const isHiddenMember = (definition.madeBy !== undefined || definition.origin === 'block') && home?.outer?.isNodoc
    this.#setNodoc(namespace, isHiddenMember ? 'nodoc-all' : (this.#nodocOf(definition) ?? namespace.nodoc))
    if (hidden === 'stopdoc') return
    namespace.show()
    if (namespace.isNodoc) return
    if (definition.madeBy !== undefined) this.#keepConstant(namespace, definition, place)
    namespace.files.add(this.#file.shown)
    // A comment whose tags have all been carried out shows nothing, but still counts as one.
    if (comment && (!comment.isEmpty || comment.tags)) namespace.comments.push({ file: this.#file, comment })
  }

  /** RDoc has it as a constant on the outer page. Only `Object` lists no classes, and needs a member to keep that address. */
  #keepConstant(target: Namespace, { madeBy: value }: Source.ModuleDefinition, place: Place): void {
    target.isMade = true
    if (target.outer) return
    const owner = this.#names.object(place)
    addConstant(owner, { ...this.#recordOf(owner, place, target.name, place), kind: 'constant', value, target })
  }

  #singleton(definition: Source.SingletonDefinition, nesting: Nesting, place: Place): void {
    const { path, isAssigned, hidden } = definition
    if (this.#nodocOf(definition)) return
    let namespace = nesting?.namespace
    if (path !== undefined)
      namespace = isAssigned ? this.#names.inside(namespace, path, place) : this.#names.findOrMake(path, nesting, place)
    if (!namespace) return
    if (hidden !== 'stopdoc' && !namespace.isNodoc) namespace.show()
    this.#nestings.set(definition, { namespace, outer: nesting })
  }

  #section(owner: Namespace, { title, comment }: Source.SectionDefinition): void {
    owner.section = title
    if (title !== undefined) append(owner.sections, title, { file: this.#file, comment })
  }

  /** What all kinds of member have. It also shows their owner. */
  #recordOf(owner: Namespace, definition: Source.Documented, name: string, place: Place): Member {
    const { comment, category } = definition
    if (!owner.isNodoc) owner.show()
    owner.files.add(this.#file.shown)
    return {
      kind: 'method',
      name,
      singleton: false,
      visibility: definition.visibility ?? 'public',
      origin: definition.origin,
      place,
      comment: comment && { file: this.#file, comment },
      section: category ?? owner.section,
      nodoc: this.#nodocOf(definition) !== undefined || owner.isNodoc,
    }
  }

  #constant(definition: Source.ConstantDefinition, nesting: Nesting, place: Place): void {
    const { path, value, isPath, signatures, hidden, scope } = definition
    // A constant in `class << self` is the singleton class's own, and cannot be named from outside.
    if (hidden === 'stopdoc' || (scope?.kind === 'singleton' && !path.includes('::'))) return
    const home = this.#names.placeOf(path, nesting, place)
    if (!home) return
    const owner = home.outer ?? this.#names.object(place)
    const link = isPath && value !== undefined ? this.#names.link(value, nesting) : undefined
    const record = this.#recordOf(owner, definition, home.name, place)
    const constant = addConstant(
      owner,
      Object.assign(record, { kind: 'constant', value, signatures, target: link?.target }),
    )
    if (link && !constant.target) this.#merge.lateAliases.push([constant, link])
  }

  #member(definition: Callable | Source.MixinDefinition, nesting: Nesting, place: Place): void {
    if (definition.hidden === 'stopdoc') return
    const receiver = definition.kind === 'method' ? definition.receiver : undefined
    const owner = receiver
      ? this.#names.findOrMake(receiver, nesting, place)
      : (nesting?.namespace ?? this.#names.object(place))
    if (!owner) return
    const record = this.#recordOf(owner, definition, 'path' in definition ? definition.path : definition.name, place)
    if (!('path' in definition)) addDefinition(owner, record, definition)
    else if (!owner.isNodoc) {
      // A mixin's own `:nodoc:` hides only its comment, because the class has its methods all the same.
      const link = this.#names.link(definition.path, nesting)
      if (!record.nodoc) link.comment = record.comment
      if (definition.origin === 'generated') owner.lent.push([definition.kind, { ...link, comment: undefined }])
      else owner[`${definition.kind}s`].push(link)
    }
  }
}
