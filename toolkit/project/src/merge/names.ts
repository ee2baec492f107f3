import { type Link, Namespace, type Nesting, type Place } from './records.js'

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
    return (outer?.inner ?? this.#top).get(name) ?? (outer ?? this.#top.get('Object'))?.constants.get(name)?.target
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
    const [first = '', ...rest] = path.split('::')
    let found = first === '' ? this.known(undefined, rest.shift() ?? '') : this.known(this.#home(first, nesting), first)
    for (const name of rest) found &&= this.known(found, name)
    return found
  }

  /** The same, with each unknown part made as a module. A constant that holds some other object gives nothing. */
  findOrMake(path: string, nesting: Nesting, place: Place): Namespace | undefined {
    const [first = '', ...rest] = path.split('::')
    let found: Namespace | undefined
    if (first === '') found = this.inside(undefined, rest.shift() ?? '', place)
    else {
      const home = this.#home(first, nesting)
      if (home?.constants.has(first) && !this.known(home, first)) return undefined
      found = this.known(home, first) ?? this.inside(nesting?.namespace, first, place)
    }
    for (const name of rest) found &&= this.inside(found, name, place)
    return found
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

  /** The innermost open class or module that has this name, or nothing for the top level. */
  #home(name: string, nesting: Nesting): Namespace | undefined {
    let level = nesting
    while (level && !level.namespace.inner.has(name) && !level.namespace.constants.has(name)) level = level.outer
    return level?.namespace
  }
}
