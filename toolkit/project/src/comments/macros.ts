import { parse } from '@rdoc-markup/formats'
import {
  append,
  type Block,
  type Content,
  MarkupError,
  mapNodes,
  type Position,
  type Tag,
  walk,
} from '@rdoc-markup/markup'
import type { Definition, Scope, SourceComment } from '@rdoc-markup/source'
import { parametersIn } from '@rdoc-markup/store'
import { originalOf, type ProjectFile } from '../files/project-file.js'
import type { Comments } from './comments.js'
import { type Expansion, movedTo, writtenIn } from './expansion.js'
import { readingOf } from './reading.js'

interface Macro {
  name: string
  body: string
  file: ProjectFile
  comment: SourceComment
  scope: Scope | undefined
  /** The nodes of its body, by `spellingOf`. */
  written: Map<string | undefined, Content[]>
}

/** The body of a class or module, or without a scope the top level. */
export interface Site {
  file: ProjectFile
  scope?: Scope | undefined
}

/** How far up among the ancestors and mixins of one class another is, or -1. */
export type Kinship = (heir: Site, ancestor: Site) => number

/** Where a macro is used. `words` are `$0`, `$1` and so on. */
interface Use {
  file: ProjectFile
  words: readonly string[]
  position: Position | undefined
  /** The macros that are being expanded around it. */
  open: readonly Macro[]
}

const PLACEHOLDER = /\\\$|\$(?:(\d+)|\*|\{(-?\d+)(-)?(-?\d+)?\})/g
const MOST_DEPTH = 20
/** Trying every macro on one name for every call would be quadratic. */
const MOST_NAMESAKES = 200

export const commentOf = (definition: Definition): SourceComment | undefined =>
  definition.kind === 'statement' ? definition.remark : 'comment' in definition ? definition.comment : undefined

function wordsOf(definition: Definition): string[] {
  if (definition.kind === 'statement')
    return definition.call ? [definition.call.name, ...definition.call.arguments] : []
  if (definition.kind !== 'method') return []
  return [definition.name, ...parametersIn(definition.parameters ?? '').map(({ name }) => name)]
}

/** The pieces of a body with its placeholders filled in. They are counted before they are joined. */
function filledIn(body: string, words: readonly string[]): string[] {
  const pieces: string[] = []
  let done = 0
  for (const { 0: typed, 1: single, 2: first = single, 3: dash, 4: last = dash ? '-1' : first, index } of body.matchAll(
    PLACEHOLDER,
  )) {
    pieces.push(body.slice(done, index))
    done = index + typed.length
    if (typed === '\\$') pieces.push('$')
    else if (words.length === 0) pieces.push(typed)
    else if (typed === '$*') pieces.push(`${words[0]} ${words.slice(1).join(', ')}`)
    else pieces.push(words.slice(Number(first), Number(last) + 1 || undefined).join(', '))
  }
  return [...pieces, body.slice(done)]
}

const isAttached = ({ types, body }: Tag, below: Definition): boolean =>
  types?.includes('attach') || (body !== undefined && below.kind === 'method' && below.singleton)

/** A macro that stands alone documents nothing, and one that is attached to a method describes its calls. */
function isOnlyDefined(node: Tag, below: Definition): boolean {
  if (below.kind === 'statement') return node.body !== undefined && !below.call
  return (
    below.kind === 'method' &&
    isAttached(node, below) &&
    (node.types?.includes('attach') || /\$|@!/.test(node.body ?? ''))
  )
}

const spellingOf = (node: Content): string | undefined =>
  'url' in node ? `link ${node.url}` : 'value' in node ? `${node.type} ${node.value}` : undefined

/** The macros of a whole project. */
export class Macros {
  readonly #comments: Comments
  readonly #expansion: Expansion
  readonly #byName = new Map<string, Macro>()
  /** By the name of the method whose calls get them. */
  readonly #attached = new Map<string, Macro[]>()
  readonly #kinship: Kinship

  constructor(files: readonly ProjectFile[], comments: Comments, expansion: Expansion, kinship: Kinship) {
    this.#kinship = kinship
    this.#comments = comments
    this.#expansion = expansion
    for (const file of files) {
      const definitions = new Map(file.source?.definitions.map((definition) => [commentOf(definition), definition]))
      for (const comment of file.source?.comments ?? [])
        if (comment.tags?.includes('!macro')) this.#define(file, comment, definitions.get(comment))
    }
  }

  /** A macro serves the calls in its class and in the heirs of that. The nearest counts. */
  attachedTo(definition: Definition, file: ProjectFile): Macro | undefined {
    const macros = (definition.kind === 'statement' && this.#attached.get(definition.call?.name ?? '')) || []
    const ranked = macros
      .slice(0, MOST_NAMESAKES)
      .map((macro) => [this.#kinship({ file, scope: definition.scope }, macro), macro] as const)
    return ranked.filter(([steps]) => steps >= 0).sort(([first], [second]) => first - second)[0]?.[1]
  }

  /** The blocks of a definition's comment, with the text of each macro in its place, and then that of an attached one. */
  expand(blocks: readonly Block[], file: ProjectFile, definition: Definition): Block[] {
    const use: Use = { file, words: wordsOf(definition), position: undefined, open: [] }
    const macro = this.attachedTo(definition, file)
    const isNamed = blocks.some((block) => block.type === 'tag' && block.tag === '!macro' && block.name === macro?.name)
    const position = macro && originalOf(file).span(definition.start, definition.end)
    const own = this.#expandAll(blocks, use, definition)
    return macro && !isNamed ? own.concat(this.#insert(macro, { ...use, position })) : own
  }

  #define(file: ProjectFile, comment: SourceComment, owner: Definition | undefined): void {
    walk(this.#comments.documentOf(file, comment), (node) => {
      if (node.type !== 'tag' || node.tag !== '!macro' || node.body === undefined) return
      const { name = '', body } = node
      const macro: Macro = { name, body, file, comment, scope: owner?.scope, written: new Map() }
      walk(node, (inner) => append(macro.written, spellingOf(inner), inner))
      const [method] = owner && isAttached(node, owner) ? wordsOf(owner) : []
      if (!this.#byName.has(name)) this.#byName.set(name, macro)
      if (method !== undefined) append(this.#attached, method, macro)
    })
  }

  #expandAll(blocks: readonly Block[], use: Use, below?: Definition): Block[] {
    return mapNodes(blocks, (node, descend) => {
      if (node.type !== 'tag') return node
      if (node.tag !== '!macro') return descend(node)
      return below && isOnlyDefined(node, below) ? [] : this.#expandTag(node, use)
    })
  }

  #expandTag({ name = '', body, position: own, children }: Tag, outer: Use): Block[] {
    const use = { ...outer, position: outer.position ?? own }
    if (body !== undefined && !body.includes('$')) return this.#expandAll(children, outer)
    const known = this.#byName.get(name)
    if (known) return this.#insert(body === undefined || body === known.body ? known : { ...known, body }, use)
    this.#expansion.warn(`There is no macro called ${name}`, use.file.shown, use.position)
    return this.#expandAll(children, outer)
  }

  #insert(macro: Macro, use: Use): Block[] {
    const { file, position, words, open } = use
    if (open.includes(macro) || open.length > MOST_DEPTH) {
      this.#expansion.warn(`The macro ${macro.name} is not expanded, because it uses itself`, file.shown, position)
      return []
    }
    // No placeholder stands for more than all the words.
    const most = macro.body.length + (macro.body.split('$').length - 1) * words.join(', ').length
    if (!this.#expansion.allows(most, `The macro ${macro.name}`, file.shown, position)) return []
    // What a placeholder has changed was written by the call, and all else by the macro.
    const inMacro = writtenIn(macro.file.shown, macro.comment)
    const seen = new Map<string, number>()
    const blocks = movedTo(position, this.#read(filledIn(macro.body, words).join(''), macro), (node) => {
      const spelling = spellingOf(node) ?? ''
      const twin = macro.written.get(spelling)?.[seen.get(spelling) ?? 0]
      seen.set(spelling, (seen.get(spelling) ?? 0) + 1)
      return twin && inMacro(twin)
    })
    return this.#expandAll(blocks, { ...use, open: [...open, macro] })
  }

  #read(text: string, { file, comment }: Macro): Block[] {
    try {
      return parse(text, {
        ...readingOf(this.#comments.workspace, file, comment),
        comment: undefined,
        directives: false,
      }).children
    } catch (error) {
      if (error instanceof MarkupError) return [{ type: 'verbatim', value: text }]
      throw error
    }
  }
}
