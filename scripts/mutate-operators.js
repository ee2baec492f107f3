// The small changes that scripts/mutate.js tries, each of which a careless edit could make.

const SWAPS = {
  '===': ['!=='],
  '!==': ['==='],
  '<': ['<=', '>='],
  '<=': ['<', '>'],
  '>': ['>=', '<='],
  '>=': ['>', '<'],
  '+': ['-'],
  '-': ['+'],
  '*': ['/'],
}

/** A regexp without one anchor or quantifier, or one of its last alternatives. */
function regexpVariants({ pattern, flags }) {
  const pieces = Array.from(pattern.matchAll(/\\.|\[(?:\\.|[^\]])*\]|\(\?|([$^*+?]|\|\w+)/g))
  return pieces
    .filter((piece) => piece[1])
    .map(({ index, 1: piece }) => `/${pattern.slice(0, index)}${pattern.slice(index + piece.length)}/${flags}`)
}

function literalVariants({ value, regex }) {
  if (regex) return regexpVariants(regex)
  if (typeof value === 'boolean') return [String(!value)]
  return typeof value === 'number' ? [String(value + 1), String(value - 1)] : []
}

/** The texts that may take the place of `node`. */
export function variantsOf(node, textOf) {
  switch (node.type) {
    case 'BinaryExpression':
      return (SWAPS[node.operator] ?? []).map((swap) => `((${textOf(node.left)}) ${swap} (${textOf(node.right)}))`)
    case 'LogicalExpression':
      return [node.left, node.right].map((side) => `(${textOf(side)})`)
    case 'ConditionalExpression':
      return [node.consequent, node.alternate].map((branch) => `(${textOf(branch)})`)
    case 'UnaryExpression':
      if (textOf(node) === '-1') return ['0']
      return node.operator === '!' ? [`(${textOf(node.argument)})`] : []
    case 'IfStatement':
      return [textOf(node.consequent), node.alternate ? textOf(node.alternate) : ';']
    case 'ExpressionStatement':
      return [';']
    case 'Literal':
      return literalVariants(node)
    default:
      return []
  }
}

export function* nodesIn(node) {
  // Types leave nothing in the build.
  if (node.type === 'TSLiteralType') return
  if (node.type) yield node
  // `void 0` and `-1` are single values, whose digits mean nothing alone.
  if (node.type === 'UnaryExpression' && node.argument.type === 'Literal') return
  for (const value of Object.values(node)) if (value && typeof value === 'object') yield* nodesIn(value)
}
