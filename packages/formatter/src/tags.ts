// How YARD's tags are shown. They become ordinary blocks, so every formatter can show them, also one that knows no tags.
import type { Block, Inline, ListItem, Tag } from '@rdoc-markup/markup'
import { COPY, linkTo, TYPE_NAMES, withLead } from '@rdoc-markup/markup'
import { code, literal } from './inlines.js'

const strong = (value: string): Inline => ({ type: 'strong', children: [literal(value)] })
const paragraph = (children: Inline[]): Block => ({ type: 'paragraph', children })

/** What stands above the description, in this order. */
const NOTICES = new Map([
  ['deprecated', 'Deprecated'],
  ['api', 'Private API'],
  ['private', 'Private'],
  ['abstract', 'Abstract'],
  ['note', 'Note'],
  ['todo', 'To do'],
])

/** What stands below it, in this order, and then a project's own tags. */
const TITLES = new Map([
  ['attr', 'Attributes'],
  ['attr_reader', 'Attributes'],
  ['attr_writer', 'Attributes'],
  ['param', 'Parameters'],
  ['option', 'Options'],
  ['yield', 'Yields'],
  ['yieldparam', 'Block gets'],
  ['yieldreturn', 'Block returns'],
  ['return', 'Returns'],
  ['raise', 'Raises'],
  ['example', 'Examples'],
  ['see', 'See also'],
  ['since', 'Since'],
  ['version', 'Version'],
  ['author', 'Author'],
  ['api', 'API'],
])
const RANKS = [...TITLES.keys()]

/** The first word of a tag's text, such as `private` for `@api private`. */
export function wordOf({ children: [first] }: Tag): string {
  const [text] = first?.type === 'paragraph' ? first.children : []
  return (text?.type === 'text' && /^\S*/.exec(text.value)?.[0]) || ''
}

/** Whether a tag's text is at most one word. */
const isTerse = (tag: Tag): boolean =>
  tag.children.every(
    (block, index) =>
      index === 0 &&
      block.type === 'paragraph' &&
      block.children.every((node) => node.type === 'text' && node.value === wordOf(tag)),
  )

/** Each name is a text of its own, which a formatter with a store links. */
function typesOf(types: string[], origin: Tag['origin']): Inline {
  const pieces = types.join(', ').split(TYPE_NAMES)
  const children = pieces.flatMap((value, index): Inline[] => {
    return value === '' ? [] : [index % 2 ? { type: 'text', value, origin } : literal(value)]
  })
  return { type: 'styled', style: 'types', children }
}

function leadOf(node: Tag): Inline[] {
  const { tag, name, key = name, types, from, origin } = node
  const copied = from === undefined ? [] : [literal('see '), { ...linkTo(from), origin }]
  if (tag === 'see') return name ? [{ ...linkTo(...targetOf(name)), origin }] : copied
  if (tag === 'yield') return types ? [code(`|${types.join(', ')}|`)] : copied
  const facts = [
    ...(types ? [typesOf(types, origin)] : copied),
    ...(node.default === undefined ? [] : [literal(types ? ', default ' : 'default '), code(node.default)]),
  ]
  if (key === undefined) return facts
  return facts.length > 0 ? [code(key), literal(' ('), ...facts, literal(')')] : [code(key)]
}

/** People also write `@see {Cart#add label}`. */
function targetOf(name: string): [target: string, label: Inline[]] {
  const [target = '', ...label] = name.replace(/^\{(.*)\}$/, '$1').split(' ')
  return [target, label.length > 0 ? [literal(label.join(' '))] : []]
}

const NAME_IN_BRACES = /\{([#.A-Z][\w:#.]*[?!=]?)\}/

function itemOf(node: Tag): Block[] {
  const { tag, name, children, origin } = node
  if (tag === 'example' && name) {
    const words = name.split(NAME_IN_BRACES).map((each, at) => (at % 2 ? { ...linkTo(each), origin } : literal(each)))
    return [
      paragraph([{ type: 'emphasis', children: words.filter((each) => each.type !== 'text' || each.value) }]),
      ...children,
    ]
  }
  const lead = leadOf(node)
  if (lead.length === 0) return children
  return withLead(children[0]?.type === 'paragraph' ? [...lead, literal(' —')] : lead, children)
}

function rowOf(title: string, tags: Tag[]): ListItem {
  const items = tags.map(itemOf).filter((blocks) => blocks.length > 0)
  const isList = items.length > 1 && tags[0]?.tag !== 'example'
  const bullets = items.map((children): ListItem => ({ type: 'listItem', children }))
  const blocks: Block[] = isList ? [{ type: 'list', kind: 'bullet', children: bullets }] : items.flat()
  return { type: 'listItem', children: [{ type: 'label', children: [literal(title)] }, ...blocks] }
}

function tableOf(tags: Tag[]): Block[] {
  const rankOf = ({ tag }: Tag): number => (RANKS.includes(tag) ? RANKS.indexOf(tag) : RANKS.length)
  const hashes = new Set(tags.flatMap(({ tag, name }) => (tag === 'option' ? name : [])))
  const rows = new Map<string, Tag[]>()
  for (const node of tags.toSorted((first, second) => rankOf(first) - rankOf(second))) {
    const of = node.tag === 'option' && hashes.size > 1 ? ` of ${node.name}` : ''
    const title = (TITLES.get(node.tag) ?? node.title ?? node.tag) + of
    const row = rows.get(title) ?? []
    rows.set(title, row)
    row.push(node)
  }
  const children = Array.from(rows, ([title, row]) => rowOf(title, row))
  return children.length > 0 ? [{ type: 'list', kind: 'note', role: 'tags', children }] : []
}

function noticeOf(node: Tag, title: string): Block {
  const blocks = node.tag === 'api' && isTerse(node) ? [] : node.children
  const children = withLead([strong(blocks.length > 0 ? `${title}:` : `${title}.`)], blocks)
  return { type: 'blockQuote', role: node.tag, children }
}

/** An overload, or a member that is declared, stands under its signature. */
function signedList(tags: Tag[]): Block[] {
  const children = tags.map(({ name = '', children }): ListItem => {
    return { type: 'listItem', children: [{ type: 'label', children: [code(name)] }, ...showTags(children)] }
  })
  return tags.length > 0 ? [{ type: 'list', kind: 'note', role: 'signatures', children }] : []
}

/** The other declarations only steer a project. */
function declarationOf(node: Tag): Block[] {
  const { tag, name, from, children } = node
  if (tag === COPY) return [paragraph([literal('See '), linkTo(from ?? ''), literal('.')])]
  return name !== undefined && (tag === '!method' || tag === '!attribute') ? signedList([node]) : showTags(children)
}

export const tagsIn = (blocks: readonly Block[], name?: string): Tag[] =>
  blocks.filter((block): block is Tag => block.type === 'tag' && (name === undefined || block.tag === name))

/**
 * A comment's blocks, with its tags as notices above its text and as a list below it.
 * `isSigned` says that the signatures of its overloads stand above it already, so that a lone one is not repeated.
 */
export function showTags(blocks: Block[], isSigned = false): Block[] {
  if (!blocks.some(({ type }) => type === 'tag')) return blocks
  const overloads = tagsIn(blocks, 'overload')
  const isNotice = (node: Tag): boolean => NOTICES.has(node.tag) && (node.tag !== 'api' || wordOf(node) === 'private')
  // Everything is public unless it says otherwise.
  const isPlain = (node: Tag): boolean => node.tag === 'api' && wordOf(node) === 'public' && isTerse(node)
  const isInText = ({ tag }: Tag): boolean => tag.startsWith('!')
  const notices = [...NOTICES].flatMap(([tag, title]) =>
    tagsIn(blocks, tag).flatMap((node) => (isNotice(node) ? noticeOf(node, title) : [])),
  )
  const text = blocks.flatMap((block) => {
    if (block.type === 'tag') return isInText(block) ? declarationOf(block) : []
    return block.type === 'footnote' ? [] : block
  })
  const rows = tagsIn(blocks).filter(
    (node) => !isNotice(node) && !isPlain(node) && !isInText(node) && node.tag !== 'overload',
  )
  const footnotes = blocks.filter(({ type }) => type === 'footnote')
  const [only] = overloads
  if (only && overloads.length === 1 && isSigned)
    return [notices, text, showTags([...only.children, ...rows]), footnotes].flat()
  // What holds for every overload comes before them, or it would seem to belong to the last.
  return [notices, text, tableOf(rows), signedList(overloads), footnotes].flat()
}
