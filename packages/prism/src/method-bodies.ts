// Most of a tree is inside methods, and turning that into objects took a third of the time of reading a project.
// So the bodies that nobody will look at are unhooked while the tree is still C structs, laid out as in Prism's ast.h.
import type { Exports, Pointer } from './exports.js'

const DEF_NODE = 45
const STATEMENTS_NODE = 140

// Fields are counted in words of four bytes.
const START = 2
const END = 3
const STATEMENTS_COUNT = 4
const STATEMENTS_LIST = 6
const DEF_BODY = 9
/** The body of a program, a class, a module and a singleton class, by the node's type. */
const BODIES = new Map([
  [121, 7],
  [26, 13],
  [104, 10],
  [135, 12],
])

/** Whether to keep the body of the method between these addresses. */
export type KeepsBody = (start: Pointer, end: Pointer) => boolean

/** Frees the bodies of the methods that stand directly in a class, a module or the file. */
export function dropMethodBodies(prism: Exports, parser: Pointer, root: Pointer, keeps: KeepsBody): void {
  const words = new Uint32Array(prism.memory.buffer)
  const field = (struct: Pointer, index: number): number => words[struct / 4 + index] as number
  const pending = [root]
  for (const node of pending) {
    const type = node === 0 ? 0 : field(node, 0) & 0xffff
    const body = BODIES.get(type)
    if (body !== undefined) pending.push(field(node, body))
    else if (type === STATEMENTS_NODE) {
      for (let index = 0; index < field(node, STATEMENTS_COUNT); index++)
        pending.push(field(field(node, STATEMENTS_LIST), index))
    } else if (type === DEF_NODE && field(node, DEF_BODY) !== 0 && !keeps(field(node, START), field(node, END))) {
      prism.pm_node_destroy(parser, field(node, DEF_BODY))
      words[node / 4 + DEF_BODY] = 0
    }
  }
}
