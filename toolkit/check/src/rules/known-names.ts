// Tells a word that names nothing from one that names something out of our sight.
import { nearestWord } from '@rdoc-markup/markup'
import { isRubys, type Model, type Project, type ProjectFile, RUBY_METHODS } from '@rdoc-markup/project'
import { codeOf } from '@rdoc-markup/source'
import { type ModuleData, splitName } from '@rdoc-markup/store'

/** Comparing each dead name with every member of a huge class would be quadratic. */
const MOST_SUGGESTED = 500

/** A name such as `Cart#totl`, whose class is the project's and has no such member. */
interface Suspect {
  name: string
  context: string | undefined
  owner: ModuleData
  separator: string
  member: string
  /** The member without a mark at its end. It is empty for an operator. */
  word: string
}

const isConstant = ({ word }: Suspect): boolean => /^[A-Z]/.test(word)

/** An editor makes a new Project at each key, in which all files but one are the same. */
const wordsOfFiles = new WeakMap<ProjectFile, Set<string>>()

function wordsIn(file: ProjectFile): Set<string> {
  const words = wordsOfFiles.get(file) ?? new Set(codeOf(file).match(/\w+/g))
  wordsOfFiles.set(file, words)
  return words
}

export class KnownNames {
  readonly #model: Model
  readonly #project: Project
  #words: Set<string>[] | undefined

  /** Why a suspect may be no mistake. The cheap ones come first. */
  readonly #excuses: Record<string, (suspect: Suspect) => boolean> = {
    'it is an operator': ({ word }) => word === '',
    'it stands for many names, as STATUS_* and load_TYPE do': ({ word }) => /_$|^[a-z]\w*_[A-Z]{2,}$/.test(word),
    'it is a colour': ({ name }) => /^#(?:[\da-f]{3}){1,2}$/.test(name),
    'every object has it': ({ member }) => RUBY_METHODS.has(member),
    'it is a new sentence, or a call that builds something': (suspect) =>
      isConstant(suspect) && suspect.separator !== '::',
    'its class is or inherits from one outside the project': ({ owner }) =>
      isRubys(owner.name, this.#project) || !this.#isClosed(owner),
    'the code has the word, and may define it as it runs': ({ word }) => this.#isInCode(word),
    'it is private or hidden': ({ name, context }) => this.#project.hides(name, context),
    'its class has method_missing': (suspect) => !isConstant(suspect) && this.#answersAnything(suspect.owner),
    'it is the plural of a constant': (suspect) => isConstant(suspect) && this.#isPlural(suspect.word),
    'another gem may add it to the module, and it is no slip of the pen': (suspect) =>
      isConstant(suspect) &&
      suspect.owner.kind === 'module' &&
      this.suggestion(suspect.name, suspect.context) === undefined,
  }

  constructor(model: Model) {
    this.#model = model
    this.#project = model.project
  }

  /** For a name that the project does not document. */
  isSurelyMissing(name: string, context: string | undefined): boolean {
    const { path, separator = '', member } = splitName(name) ?? {}
    const owner = member === undefined ? undefined : this.#ownerOf(path, context)
    if (!owner || member === undefined) return false
    const suspect = { name, context, owner, separator, member, word: /^\w*/.exec(member)?.[0] ?? '' }
    return !Object.values(this.#excuses).some((holds) => holds(suspect))
  }

  /** The names of the same class that this may be a slip for, the nearest first. */
  nearNames(name: string, context: string | undefined): string[] {
    const { path = '', separator = '', member } = splitName(name) ?? {}
    const owner = this.#ownerOf(path || undefined, context)
    const entry = owner && this.#model.siteMap.module(owner.name)
    if (!entry || member === undefined) return []
    const known = [entry.members, this.#model.siteMap.modulesIn(entry)].flatMap((list) =>
      list.slice(0, MOST_SUGGESTED).map(({ shortName }) => shortName),
    )
    const nearest = nearestWord(member, known)
    if (nearest === undefined || nearest === member) return []
    const near = new Set([nearest, ...known.filter((each) => nearestWord(member, [each]))])
    return [...near].map((each) => path + separator + each)
  }

  suggestion(name: string, context: string | undefined): string | undefined {
    const [meant] = this.nearNames(name, context)
    return meant && `Did you mean ${meant}?`
  }

  #isInCode(word: string): boolean {
    this.#words ??= this.#model.files.all.map(wordsIn)
    return this.#words.some((words) => words.has(word))
  }

  #answersAnything({ name }: ModuleData): boolean {
    return this.#project.resolve('#method_missing', name) !== undefined || this.#project.hides('#method_missing', name)
  }

  #isPlural(word: string): boolean {
    return word.endsWith('s') && [word.slice(0, -1), word.replace(/es$/, '')].some((one) => this.#isInCode(one))
  }

  #ownerOf(path: string | undefined, context: string | undefined): ModuleData | undefined {
    const { hierarchy, nameSource } = this.#project
    return path === undefined ? nameSource.module(context ?? '') : hierarchy.find(path, context ?? '')
  }

  /** Whether all that it inherits is in the project. */
  #isClosed(module: ModuleData): boolean {
    const { hierarchy } = this.#project
    return hierarchy.ancestorsOf(module).every((ancestor) => {
      if (ancestor.name === 'Object') return true
      const parents = [
        ancestor.superclass ?? 'Object',
        ...ancestor.includes,
        ...(ancestor.prepends ?? []),
        ...(ancestor.extends ?? []),
      ]
      return (
        !isRubys(ancestor.name, this.#project) &&
        parents.every((name) => name === 'Object' || hierarchy.related(name, ancestor))
      )
    })
  }
}
