// Small questions about Prism's nodes.
import type { Location } from '@rdoc-markup/prism/parse'
import {
  type CallNode,
  ConstantPathNode,
  ConstantReadNode,
  DefNode,
  type Node,
  ParenthesesNode,
  StatementsNode,
  StringNode,
  SymbolNode,
} from '@ruby/prism/src/nodes.js'

/** `A`, `A::B` or `::A`, if the node is nothing but constants. */
export function constantPathOf(node: Node | null): string | undefined {
  if (node instanceof ConstantReadNode) return node.name
  if (!(node instanceof ConstantPathNode) || node.name === null) return undefined
  const outer = node.parent ? constantPathOf(node.parent) : ''
  return outer === undefined ? undefined : `${outer}::${node.name}`
}

export function withoutParentheses(node: Node): Node {
  const inner = node instanceof ParenthesesNode && node.body instanceof StatementsNode ? node.body.body : []
  return inner.length === 1 ? withoutParentheses(inner[0] as Node) : node
}

export function argumentsOf(call: CallNode): Node[] {
  return call.arguments_?.arguments_ ?? []
}

export function symbolOf(node: Node): string | undefined {
  return node instanceof SymbolNode ? node.unescaped.value : undefined
}

export function nameOf(node: Node): string | undefined {
  return node instanceof StringNode ? node.unescaped.value : symbolOf(node)
}

/** What `read` makes of each argument, or none unless it can read them all. */
export function allArguments(call: CallNode, read: (node: Node) => string | undefined): string[] {
  const values = argumentsOf(call).map(read)
  return values.includes(undefined) ? [] : (values as string[])
}

/** The first such node in a method's body. Those in a method that it defines are not its own. */
export function firstInBody<Wanted extends Node>(
  body: Node,
  isWanted: (node: Node) => node is Wanted,
): Wanted | undefined {
  const pending: (Node | null)[] = [body]
  while (pending.length > 0) {
    const node = pending.pop()
    if (!node || node instanceof DefNode) continue
    if (isWanted(node)) return node
    for (const child of node.childNodes().reverse()) pending.push(child)
  }
  return undefined
}

/** Where a node spells out a name: inside the marks of a symbol or a string, or at the end of a constant's path. */
export function nameLocationOf(node: Node): Location {
  if (node instanceof SymbolNode) return node.valueLoc ?? node.location
  if (node instanceof StringNode) return node.contentLoc
  return node instanceof ConstantPathNode ? node.nameLoc : node.location
}

/** The name of a method at the start of a text. */
export const METHOD_NAME = /^(?:[\p{L}_][\p{L}\p{N}_]*[?!=]?|\[\]=?|[-+]@|[-+*/%&|^<>=!~]{1,3})/u

export const isMethodName = (name: string): boolean => METHOD_NAME.exec(name)?.[0] === name
