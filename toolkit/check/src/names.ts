// Tells a reference that leads nowhere from one to a name outside the project.
import type { Reference, Unresolved } from '@rdoc-markup/formatter/crossref'
import { nearestWord, type Warning } from '@rdoc-markup/markup'
import type { Project } from '@rdoc-markup/project'
import { type ModuleData, outerName, splitName } from '@rdoc-markup/store'
import { RUBY_METHODS, RUBY_MODULES } from './ruby-names.js'
import { Vocabulary } from './vocabulary.js'

/** Comparing each dead name with every member of a huge class would be quadratic. */
const MOST_SUGGESTED = 500
const COLOUR = /^#(?:[\da-f]{3}){1,2}$/
const CONSTANT_PATH = /^(?:::)?[A-Z]\w*(?:::[A-Z]\w*)*$/

const lastOf = (path: string): string => path.slice(path.lastIndexOf(':') + 1)
const wordOf = (member: string): string => /^\w*/.exec(member)?.[0] ?? ''

/** Judges the names that a project does not document. */
export class Names {
  readonly #project: Project
  readonly #vocabulary: Vocabulary
  /** For a name's documentation, whether all that it includes was found. */
  readonly #isWhole = new Map<string, boolean>()
  #innerModules: Map<string, string[]> | undefined

  constructor(project: Project) {
    this.#project = project
    this.#vocabulary = new Vocabulary(project)
  }

  /** Whether the project has the name, even if it does not show it. */
  mayDefine(name: string, context: string | undefined): boolean {
    const word = wordOf(splitName(name)?.member ?? name)
    return this.#project.resolve(name, context) !== undefined || this.#vocabulary.has(word)
  }

  /** The warning, if the name is a mistake. */
  judge({ name, form, position, warning }: Unresolved, context: string | undefined): Warning | undefined {
    const isExplicit = form === 'reference'
    if (!(isExplicit ? this.#isDeadLink(name, context) : this.#isDeadMention(name, context))) return undefined
    if (this.#project.hides(name, context)) {
      const message = `rdoc-ref:${name} refers to something that is private or :nodoc:`
      return warning && { ...warning, message, fix: 'Document it, or name it without a link' }
    }
    const meant = this.#nearest(name, context)
    return {
      code: 'unresolved-reference',
      message: warning?.message ?? `${name} is not defined in this project`,
      fix: meant ? `Did you mean ${meant}?` : (warning?.fix ?? 'Check the spelling, and whether it has moved'),
      position,
    }
  }

  /** Whether all the headings of a name are known. Ruby has more to say about a class that a project only adds to. */
  knowsHeadings(reference: Reference): boolean {
    const { comments = [] } = this.#project.entryFor(reference) ?? {}
    const key = `${reference.kind} ${reference.name}`
    if (comments.length === 0) return !RUBY_MODULES.has(reference.name)
    if (!this.#isWhole.has(key)) {
      this.#isWhole.set(key, true)
      for (const { check } of comments) check(({ code }) => code === 'include-failed' && this.#isWhole.set(key, false))
    }
    return this.#isWhole.get(key) === true
  }

  /** An `rdoc-ref:` asks for a link, so it is dead unless it has a sign of leading outside. */
  #isDeadLink(name: string, context: string | undefined): boolean {
    if (this.#project.hides(name, context)) return true
    const { path, member } = splitName(name) ?? {}
    const isConstant = CONSTANT_PATH.test(name)
    const constant = isConstant ? name : path
    if (constant !== undefined && this.#isOutside(constant, context)) return false
    if (member === undefined) return true
    const owner = this.#ownerOf(path, context)
    // Other gems add to a namespace, and the code that uses what they add names it.
    if (isConstant || !owner) return constant !== undefined && !this.#vocabulary.has(lastOf(constant))
    return this.#isClosed(owner) && !RUBY_METHODS.has(member)
  }

  /** Whether a path starts with a name that Ruby has, or that the code uses without defining it. */
  #isOutside(path: string, context: string | undefined): boolean {
    const top = wordOf(path.replace(/^::/, ''))
    const module = this.#ownerOf(top, context)
    return module ? !this.#isOwn(module) : RUBY_MODULES.has(top) || this.#vocabulary.has(top)
  }

  /** Other text names much that is outside, or only an example. It is dead only as a member of something in the project. */
  #isDeadMention(name: string, context: string | undefined): boolean {
    const { path, separator, member = '' } = splitName(name) ?? {}
    const word = wordOf(member)
    // `STATUS_*` stands for many names, and `#c0ffee` is a colour.
    if (word === '' || word.endsWith('_') || RUBY_METHODS.has(member) || COLOUR.test(name)) return false
    const owner = this.#ownerOf(path, context)
    if (!owner || !this.#isOwn(owner) || !this.#isClosed(owner) || this.#vocabulary.has(word)) return false
    if (this.#project.hides(name, context)) return false
    if (!/^[A-Z]/.test(word)) return !this.#answersAnything(owner)
    if (separator !== '::' || this.#isPlural(word)) return false
    // Other gems add to a module, so there only a slip of the pen is sure.
    return owner.kind === 'class' || this.#nearest(name, context) !== undefined
  }

  #answersAnything({ name }: ModuleData): boolean {
    return this.#project.resolve('#method_missing', name) !== undefined || this.#project.hides('#method_missing', name)
  }

  #isPlural(word: string): boolean {
    return word.endsWith('s') && [word.slice(0, -1), word.replace(/es$/, '')].some((one) => this.#vocabulary.has(one))
  }

  #ownerOf(path: string | undefined, context: string | undefined): ModuleData | undefined {
    const { hierarchy, nameSource } = this.#project
    return path === undefined ? nameSource.module(context ?? '') : hierarchy.find(path, context ?? '')
  }

  /** A project only adds to a class of Ruby's, unless it is the one that makes its objects. */
  #isOwn({ name }: ModuleData): boolean {
    return (
      !RUBY_MODULES.has(name) || (name !== 'Object' && this.#project.resolve(`::${name}::new`)?.name === `${name}::new`)
    )
  }

  /** Whether all that it inherits is in the project. */
  #isClosed(module: ModuleData): boolean {
    const { hierarchy } = this.#project
    return hierarchy.ancestorsOf(module).every((ancestor) => {
      if (ancestor.name === 'Object') return true
      const parents = [ancestor.superclass ?? 'Object', ...ancestor.includes, ...(ancestor.extends ?? [])]
      return this.#isOwn(ancestor) && parents.every((name) => name === 'Object' || hierarchy.related(name, ancestor))
    })
  }

  #nearest(name: string, context: string | undefined): string | undefined {
    const { path = '', separator = '', member } = splitName(name) ?? {}
    const owner = this.#ownerOf(path || undefined, context)
    if (!owner || member === undefined) return undefined
    const members = [owner.methods, owner.attributes].flatMap((list) => list.slice(0, MOST_SUGGESTED))
    const constants = [owner.constants, this.#modulesIn(owner.name)].flatMap((list) => list.slice(0, MOST_SUGGESTED))
    const known = [...members.map((each) => each.name), ...constants]
    const meant = nearestWord(member, known)
    return meant === undefined || meant === member ? undefined : path + separator + meant
  }

  #modulesIn(outer: string): readonly string[] {
    if (!this.#innerModules) {
      this.#innerModules = new Map()
      for (const { name, shortName } of this.#project.modules()) {
        const siblings = this.#innerModules.get(outerName(name)) ?? []
        this.#innerModules.set(outerName(name), siblings)
        siblings.push(shortName)
      }
    }
    return this.#innerModules.get(outer) ?? []
  }
}
