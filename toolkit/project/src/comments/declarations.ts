// Carries out the tags that steer a project. They become ordinary definitions, so the merge need not know them.

import { tagsIn } from '@rdoc-markup/formatter'
import { type Block, COPY, createDocument, type Position, type Tag, walk } from '@rdoc-markup/markup'
import type { Definition, Documented, Extent, Scope, SourceComment, Statement, Visibility } from '@rdoc-markup/source'
import { isMethodName, MEMBER_VISIBILITIES } from '@rdoc-markup/source'
import type { ProjectFile } from '../files/project-file.js'
import type { Comments, PlacedComment } from './comments.js'
import { type Declared, declaredBy, declares } from './declared.js'
import { type Expansion, lengthOf, movedTo } from './expansion.js'
import { commentOf, type Macros } from './macros.js'

/** What `@!scope`, `@!visibility` and `@!group` have said. */
interface Manner {
  singleton?: boolean | undefined
  visibility?: Visibility | undefined
  category?: string | undefined
}

/** A comment with tags that steer, and the code below it. */
interface Situation {
  below: Definition
  comment: SourceComment
  /** The comment without those tags. */
  text: Block[]
  manner: Manner
  /** Where what it declares belongs. */
  scope: Scope | undefined
  /** What the code is called. */
  name: string | undefined
  /** The text describes the code. */
  hasOwner: boolean
  /** It stands alone, and its manner holds for what follows. */
  isForAll: boolean
}

type Member = Extract<
  Definition,
  { kind: 'method' | 'attribute' | 'alias' | 'constant' | 'include' | 'extend' | 'prepend' }
>

const BLANK_LINE = /\r?\n[ \t]*\r?\n/y
/** One of these makes a comment above `property :name` that of a method. */
const OF_METHOD = /^(?:return|param|option|yield\w*|raise|overload|!scope|!visibility)$/
const DEFINES_NOTHING =
  /^(?:require\w*|load|autoload|raise|warn|puts|desc|(?:public|protected|private)\w*|module_function)$/

const isScope = (definition: Definition): definition is Scope => /^(?:class|module|singleton)$/.test(definition.kind)
const isMember = (definition: Definition): definition is Member =>
  /^(?:method|attribute|alias|constant|include|extend|prepend)$/.test(definition.kind)
const steers = (tag: string): boolean => (tag.startsWith('!') && tag !== COPY) || declares(tag)
const textIn = (blocks: readonly Block[]): Block[] =>
  blocks.filter((block) => block.type !== 'tag' || !steers(block.tag))

/** A comment that stands where `typed` does, and shows the text among these blocks. */
function expandedTo(typed: SourceComment, all: readonly Block[]): PlacedComment['comment'] {
  const blocks = textIn(all)
  const tags = new Set<string>()
  walk(createDocument(blocks), (node) => node.type === 'tag' && tags.add(node.tag).add(node.from ? COPY : node.tag))
  return { ...typed, tags: [...tags], isEmpty: blocks.length === 0 || undefined, expanded: { typed, blocks } }
}

function mannerIn(blocks: readonly Block[]): Manner {
  const said = (name: string): string | undefined => tagsIn(blocks, name).at(-1)?.name?.replace(/^:/, '')
  const [scope, typed] = [said('!scope'), said('!visibility')]
  const visibility = MEMBER_VISIBILITIES.find((known) => known === typed)
  return { ...(scope !== undefined && { singleton: scope !== 'instance' }), ...(visibility && { visibility }) }
}

/** The name that the code itself gives: a member's, or the first argument of a call. */
function nameOf(definition: Definition): string | undefined {
  if (definition.kind !== 'statement') return 'name' in definition ? definition.name : undefined
  const { name = '', arguments: [first = ''] = [], nameRange } = definition.call ?? {}
  return nameRange && !DEFINES_NOTHING.test(name) && isMethodName(first) ? first : undefined
}

function extentOf({ start, end }: Partial<Position> = {}): Extent {
  return { start: start?.offset ?? 0, end: end?.offset ?? 0, line: start?.line ?? 1 }
}

function methodOf({ call, remark, ...rest }: Statement): Definition {
  const [name = ''] = call?.arguments ?? []
  return { ...rest, kind: 'method', name, nameRange: call?.nameRange, parameters: '', origin: 'tag' }
}

/** The definitions of one file, as its tags want them. */
export class Declarations {
  readonly #comments: Comments
  readonly #macros: Macros
  readonly #expansion: Expansion
  readonly #manners = new Map<Scope | undefined, Manner>()
  readonly #copies = new Map<Definition, Scope>()
  readonly #result: Definition[] = []
  readonly #file: ProjectFile
  /** `attr_reader :a, :b` is two definitions, and their comment is carried out once. */
  #last: { comment: SourceComment; changes: Manner & Partial<Documented> } | undefined

  constructor(file: ProjectFile, comments: Comments, macros: Macros, expansion: Expansion) {
    this.#expansion = expansion
    this.#file = file
    this.#comments = comments
    this.#macros = macros
  }

  of(definitions: readonly Definition[]): Definition[] {
    for (const definition of definitions) this.#take(definition)
    return this.#result.splice(0)
  }

  #mannerOf(scope: Scope | undefined): Manner {
    const manner = this.#manners.get(scope) ?? {}
    this.#manners.set(scope, manner)
    return manner
  }

  #take(definition: Definition): void {
    const own = commentOf(definition)
    if (definition.kind === 'statement' && MEMBER_VISIBILITIES.some((name) => name === definition.call?.name))
      if (definition.call?.arguments.length === 0) delete this.#mannerOf(definition.scope).visibility
    const isCarriedOut = own?.tags?.some(steers) || this.#macros.attachedTo(definition, this.#file)
    if (!isCarriedOut && !(definition.kind === 'statement' && own?.tags && nameOf(definition)))
      this.#add(definition, {})
    else if (own && own === this.#last?.comment) this.#add(definition, this.#last.changes)
    else {
      const { start, line } = definition
      const comment = own ?? { start, end: start, line, style: 'hash', role: 'attached' }
      const typed = own ? this.#comments.documentOf(this.#file, own).children : []
      this.#carryOut(definition, comment, this.#macros.expand(typed, this.#file, definition))
    }
  }

  /** The definitions inside a class point at it, and so must follow it to its changed copy. */
  #push(definition: Definition, typed = definition): void {
    const scope = definition.scope && this.#copies.get(definition.scope)
    const placed = scope ? { ...definition, scope } : definition
    if (isScope(placed) && placed !== typed) this.#copies.set(typed, placed)
    this.#result.push(placed)
  }

  #add(definition: Definition, changes: Manner & Partial<Documented>): void {
    if (definition.kind === 'statement') return
    const standing = this.#manners.get(definition.scope)
    if (standing?.visibility && (definition.kind === 'class' || definition.kind === 'module')) {
      this.#push({ ...definition, visibility: standing.visibility }, definition)
      return
    }
    if (isScope(definition) || !isMember(definition) || (!standing && Object.keys(changes).length === 0)) {
      this.#push(definition)
      return
    }
    const { category = standing?.category } = definition
    // A `def self.name` is not reached by what stands alone, just as it is not by `private`.
    const isApart = 'singleton' in definition && definition.singleton && definition.scope?.kind !== 'singleton'
    const reached =
      definition.kind === 'constant' ? { visibility: standing?.visibility ?? definition.visibility } : standing
    this.#push({
      ...definition,
      ...(!isApart && reached),
      ...changes,
      category,
      taggedVisibility: changes.visibility,
    } as Definition)
  }

  #situationOf(below: Definition, comment: SourceComment, blocks: Block[]): Situation {
    const isModule = below.kind === 'class' || below.kind === 'module'
    const text = textIn(blocks)
    const hasDeclarations = tagsIn(blocks).some(({ tag }) => declares(tag))
    BLANK_LINE.lastIndex = comment.end
    const isApart = comment.end > comment.start && BLANK_LINE.test(this.#file.text)
    const standsAlone = isApart && !isModule && (hasDeclarations || text.length === 0)
    const name = standsAlone ? undefined : nameOf(below)
    const hasOwner = !standsAlone && (below.kind !== 'statement' || (name !== undefined && !hasDeclarations))
    const isForAll = isApart && !hasOwner && !hasDeclarations
    const scope = isModule ? below : below.scope
    return { below, comment, text, manner: mannerIn(blocks), scope, name, hasOwner, isForAll }
  }

  #carryOut(below: Definition, comment: SourceComment, blocks: Block[]): void {
    const situation = this.#situationOf(below, comment, blocks)
    const { scope, manner, hasOwner, isForAll } = situation
    const standing = this.#mannerOf(scope)
    const changes = hasOwner ? { ...manner, comment: expandedTo(comment, blocks) } : { comment: undefined }
    this.#last = { comment, changes }
    if (isForAll) Object.assign(standing, manner)
    let isDone = below === scope
    if (isDone) this.#push({ ...below, ...changes } as Scope, below)
    for (const node of tagsIn(blocks)) {
      const { tag, name } = node
      if (tag === '!group' || tag === '!endgroup') standing.category = tag === '!group' ? name : undefined
      else if (tag === '!parse' && (node.types?.[0] ?? 'ruby') === 'ruby') this.#parse(node, comment, scope)
      else if (declares(tag)) isDone = this.#declare(node, situation) || isDone
    }
    if (below.kind !== 'statement') {
      if (!isDone) this.#add(below, changes)
    } else if (
      hasOwner &&
      (this.#macros.attachedTo(below, this.#file) || tagsIn(blocks).some(({ tag }) => OF_METHOD.test(tag)))
    )
      this.#add(methodOf(below), changes)
  }

  /** Says whether the tag was about the code below it. */
  #declare(node: Tag, { below, comment, text, manner, scope, name, hasOwner }: Situation): boolean {
    const declared = declaredBy(node, name)
    if (!declared) return false
    const { body, kind } = declared
    const isInModule = below === scope
    // The rest of the comment is the member's too, unless it describes the code below.
    const wantsRest = text.length > 0 && (!hasOwner || declared.name === name || (body.length === 0 && !isInModule))
    const hasRest = wantsRest && this.#expansion.allows(lengthOf(text), 'This comment', this.#file.shown, node.position)
    const changes = {
      ...(!isInModule && manner),
      ...(declared.isOnSelf && { singleton: true }),
      ...mannerIn(body),
      ...(kind === 'method' && declared.parameters && { parameters: declared.parameters }),
      comment: expandedTo(comment, hasRest ? [...body, ...text] : body),
    }
    const isSame = below.kind === kind && declared.name === name
    this.#add(isSame ? below : this.#memberFor(declared, below, scope, node), changes)
    return isSame
  }

  #memberFor(
    { isOnSelf, body, ...member }: Declared,
    below: Definition,
    scope: Scope | undefined,
    { position }: Tag,
  ): Definition {
    const { start, end, line } = extentOf(position)
    const at = this.#file.text.slice(start, end).search(/(?<=^@\S+ +(?:\[\w*\] *)?(?:self\.)?)[^\s[]/)
    const isSpelled = at >= 0 && this.#file.text.startsWith(member.name, start + at)
    const isInScope = below.scope === scope && below.kind !== 'constant'
    return {
      ...member,
      ...(member.kind === 'method' && { parameters: member.parameters ?? '' }),
      ...{ start, end, line, scope },
      origin: 'tag',
      nameRange: isSpelled ? [start + at, start + at + member.name.length] : undefined,
      hidden: 'hidden' in below && below.hidden === 'stopdoc' ? 'stopdoc' : undefined,
      singleton: scope?.kind === 'singleton',
      visibility: (isInScope && 'visibility' in below && below.visibility) || 'public',
    }
  }

  /** The code is a file of its own to the reader, and all that it defines then moves to the tag. */
  #parse({ name = '', children: [code], position }: Tag, comment: SourceComment, scope: Scope | undefined): void {
    const asRuby = { ...this.#file, kind: 'ruby', format: this.#file.source?.markup ?? this.#file.format } as const
    const body = `class Parsed\n${code?.type === 'verbatim' ? code.value : name}\nend`
    const inner = this.#comments.workspace.changed(asRuby, body)
    const [wrapper, ...definitions] = inner.source?.definitions ?? []
    for (const definition of definitions) {
      const [own, isAtTop] = [commentOf(definition), definition.scope === wrapper]
      const singleton = isAtTop && scope?.kind === 'singleton' && 'singleton' in definition
      const place = { ...extentOf(position), scope: isAtTop ? scope : definition.scope, nameRange: undefined }
      Object.assign(definition, place, singleton && { singleton }, { origin: 'tag' })
      const typed = own ? movedTo(position, this.#comments.documentOf(inner, own).children) : []
      const blocks = this.#macros.expand(typed, this.#file, definition)
      if (definition.kind !== 'statement')
        this.#add(Object.assign(definition, { comment: expandedTo(comment, blocks) }), {})
      else if (!tagsIn(blocks, '!parse')[0])
        this.#carryOut(definition, { ...comment, start: place.start, end: place.start }, blocks)
    }
  }
}
