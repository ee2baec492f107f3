import { lookUpConstant } from '@rdoc-markup/store'
import { type Link, type Member, Namespace, type Nesting, type Place } from './records.js'

/** Each level of a name repeats all the outer ones, so absurdly long names would take quadratic memory. */
const LONGEST_NAME = 500

/** The classes and modules that the files so far have named, and Ruby's way of finding one. */
export class Names {
  readonly all: Namespace[] = []
  readonly #top = new Map<string, Namespace>()
  readonly #onTooLong: (place: Place) => void

  constructor(onTooLong: (place: Place) => void) {
    this.#onTooLong = onTooLong
  }

  /** The class that holds what is defined at the top level. */
  object(place: Place): Namespace {
    return this.inside(undefined, 'Object', place) as Namespace
  }

  /** What a name directly inside `outer` stands for, by its own right or through a constant. */
  known(outer: Namespace | undefined, name: string): Namespace | undefined {
    return (outer?.inner ?? this.#top).get(name) ?? this.#constant(outer, name)?.target
  }

  /** A module that is documented under a name keeps that name, although a `:nodoc:` constant gives it to another. */
  forgetHiddenAlias(outer: Namespace | undefined, name: string): void {
    const constant = this.#constant(outer, name)
    if (constant?.nodoc) constant.target = undefined
  }

  /** The same, made as a module if it is unknown. */
  inside(outer: Namespace | undefined, name: string, place: Place): Namespace | undefined {
    const known = this.known(outer, name)
    if (known) return known
    const fullName = outer ? `${outer.name}::${name}` : name
    if (fullName.length > LONGEST_NAME) return void this.#onTooLong(place)
    const namespace = new Namespace(fullName, outer, { ...place, nameRange: undefined })
    ;(outer?.inner ?? this.#top).set(name, namespace)
    if (fullName === 'Object') namespace.kind = 'class'
    this.all.push(namespace)
    return namespace
  }

  /** What a path means where it stands. */
  find(path: string, nesting: Nesting): Namespace | undefined {
    const [home, first, rest] = this.#startOf(path, nesting)
    return rest.reduce((found, name) => found && this.known(found, name), this.known(home, first))
  }

  /** The same, with each unknown part made as a module. A constant that holds some other object gives nothing. */
  findOrMake(path: string, nesting: Nesting, place: Place): Namespace | undefined {
    const [home, first, rest] = this.#startOf(path, nesting)
    const known = this.known(home, first)
    if (!known && home?.constants.has(first)) return undefined
    const outermost = known ?? this.inside(path.startsWith('::') ? undefined : nesting?.namespace, first, place)
    return rest.reduce((found, name) => found && this.inside(found, name, place), outermost)
  }

  /** Where a definition of `path` goes, and its last name. No `outer` means the top level. */
  placeOf(path: string, nesting: Nesting, place: Place): { outer: Namespace | undefined; name: string } | undefined {
    const cut = path.lastIndexOf('::')
    if (cut < 0) return { outer: nesting?.namespace, name: path }
    const name = path.slice(cut + 2)
    if (cut === 0) return { outer: undefined, name }
    const outer = this.findOrMake(path.slice(0, cut), nesting, place)
    return outer && { outer, name }
  }

  link(path: string, scope: Nesting): Link {
    const target = this.find(path, scope)
    const cut = path.indexOf('::', 1)
    const outermost = target || cut < 0 ? undefined : this.find(path.slice(0, cut), scope)
    return { path, scope, target, name: target?.name ?? (outermost && outermost.name + path.slice(cut)) }
  }

  #constant(outer: Namespace | undefined, name: string): Member | undefined {
    return (outer ?? this.#top.get('Object'))?.constants.get(name)
  }

  /** The class or module that has the first name of a path, or nothing for the top level, and the names. */
  #startOf(path: string, nesting: Nesting): [home: Namespace | undefined, first: string, rest: string[]] {
    const [first = '', ...rest] = path.replace(/^::/, '').split('::')
    const home = lookUpConstant(path, scopesOf(nesting), (scope) =>
      scope?.inner.has(first) || scope?.constants.has(first) ? scope : undefined,
    )
    return [home, first, rest]
  }
}

function* scopesOf(nesting: Nesting): Generator<Namespace> {
  for (let level = nesting; level; level = level.outer) yield level.namespace
}
