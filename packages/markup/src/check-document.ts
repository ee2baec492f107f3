import { MarkupError } from './errors.js'
import { MOST_NESTING } from './limits.js'
import type { Block, Document, Inline, Node } from './tree.js'

type Test = (value: unknown) => boolean
type Fields = Record<string, unknown>

interface Shape {
  fields?: Record<string, Test>
  children?: readonly string[]
}

const isObject = (value: unknown): value is Fields => typeof value === 'object' && value !== null
const string: Test = (value) => typeof value === 'string'
const boolean: Test = (value) => typeof value === 'boolean'
const count: Test = (value) => Number.isSafeInteger(value) && (value as number) >= 0
const optional =
  (test: Test): Test =>
  (value) =>
    value === undefined || test(value)
const oneOf =
  (...allowed: unknown[]): Test =>
  (value) =>
    allowed.includes(value)
const listOf =
  (test: Test): Test =>
  (value) =>
    Array.isArray(value) && value.every(test)
const directive: Test = (value) =>
  isObject(value) && string(value.name) && (value.value === null || string(value.value))
const point: Test = (value) => isObject(value) && count(value.line) && count(value.column)
const position = optional((value) => isObject(value) && point(value.start) && point(value.end))
const origin = optional((value) => isObject(value) && optional(string)(value.context))

/** The compiler checks the keys of an object, so a new kind of node cannot be forgotten here. */
const typesOf = <Union extends Node>(all: Record<Union['type'], 1>): string[] => Object.keys(all)

// biome-ignore format: a list of names
const BLOCKS = typesOf<Block>({
  paragraph: 1, heading: 1, verbatim: 1, rule: 1, blockQuote: 1, list: 1, table: 1, htmlBlock: 1, footnote: 1, tag: 1,
})
// biome-ignore format: a list of names
const INLINES = typesOf<Inline>({
  text: 1, code: 1, strong: 1, emphasis: 1, strike: 1, styled: 1, lineBreak: 1, link: 1, image: 1, htmlInline: 1,
  footnoteReference: 1,
})
const DESTINATION = { url: string, title: optional(string), target: optional(string) }
const ROLE = { role: optional(string) }
const TAG_TEXTS = ['name', 'key', 'default', 'from', 'title', 'body'].map((name) => [name, optional(string)])

const SHAPES: Record<Node['type'], Shape> = {
  document: {
    fields: {
      directives: optional(listOf(directive)),
      signatures: optional(listOf(string)),
      frontMatter: optional(string),
      status: optional(string),
    },
    children: BLOCKS,
  },
  paragraph: { children: INLINES },
  heading: { fields: { level: (level) => count(level) && level !== 0 }, children: INLINES },
  verbatim: { fields: { value: string, language: optional(string), meta: optional(string) } },
  rule: {},
  blockQuote: { fields: ROLE, children: BLOCKS },
  list: {
    fields: {
      kind: oneOf('bullet', 'number', 'lowerAlpha', 'upperAlpha', 'label', 'note'),
      start: optional(count),
      typedStart: optional(count),
      ...ROLE,
    },
    children: ['listItem'],
  },
  listItem: { fields: { checked: optional(boolean) }, children: ['label', ...BLOCKS] },
  label: { children: INLINES },
  table: { fields: { align: listOf(oneOf('left', 'center', 'right', null)) }, children: ['tableRow'] },
  tableRow: { children: ['tableCell'] },
  tableCell: { children: INLINES },
  htmlBlock: { fields: { value: string } },
  footnote: { fields: { number: count, name: optional(string) }, children: BLOCKS },
  tag: { fields: { tag: string, types: optional(listOf(string)), ...Object.fromEntries(TAG_TEXTS) }, children: BLOCKS },
  text: { fields: { value: string } },
  strong: { children: INLINES },
  emphasis: { children: INLINES },
  strike: { children: INLINES },
  styled: { fields: { style: string }, children: INLINES },
  code: { fields: { value: string } },
  lineBreak: {},
  link: { fields: { ...DESTINATION, id: optional(string) }, children: INLINES },
  image: { fields: { ...DESTINATION, alt: optional(string) }, children: INLINES },
  htmlInline: { fields: { value: string } },
  footnoteReference: { fields: { number: count } },
}

/** A list takes two levels of the tree, and inline styles nest as deep again. */
const MOST_DEPTH = 3 * MOST_NESTING + 8

const invalid = (reason: string): MarkupError => new MarkupError('invalid-document', `Not a valid Document: ${reason}`)

function checkNode(node: unknown, allowed: readonly string[], parent: string, depth: number): void {
  if (!isObject(node) || !allowed.includes(node.type as string)) {
    const found = isObject(node) && string(node.type) ? `a ${JSON.stringify(node.type)} node` : 'a value without a type'
    throw invalid(`${parent} holds ${found}`)
  }
  const type = node.type as Node['type']
  const { fields, children } = SHAPES[type]
  if (!position(node.position)) throw invalid(`${type}.position has a wrong value`)
  if (!origin(node.origin)) throw invalid(`${type}.origin has a wrong value`)
  for (const name in fields) if (!fields[name]?.(node[name])) throw invalid(`${type}.${name} has a wrong value`)
  if (node.children === undefined && (!children || type === 'image')) return
  if (!children || !Array.isArray(node.children)) throw invalid(`${type}.children has a wrong value`)
  if (depth > MOST_DEPTH)
    throw new MarkupError('nesting-too-deep', `The Document is more than ${MOST_DEPTH} nodes deep`)
  for (const child of node.children) checkNode(child, children, `a ${type}`, depth + 1)
}

/** Makes sure that a tree from JSON or from a plugin has the shape that formatters rely on. */
export function checkDocument(tree: object): Document {
  const { version = 1 } = tree as Fields
  if (version !== 1) throw invalid(`this release reads version 1, and the tree has ${JSON.stringify(version)}`)
  checkNode(tree, ['document'], 'the input', 0)
  return { directives: [], signatures: [], ...tree } as unknown as Document
}
