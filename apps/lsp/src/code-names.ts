// The names in Ruby code whose meaning is sure without knowing any type: a constant, and a method that is called on one.
import { namesModule, type Reference } from '@rdoc-markup/formatter/crossref'
import { nodePrism } from '@rdoc-markup/node/host'
import { lexRuby, type RubyToken } from '@rdoc-markup/prism/lex'
import { originalOf, type ProjectFile, rubyModule } from '@rdoc-markup/project'
import { lookUpConstant, type Store, scopesAround } from '@rdoc-markup/store'
import { findExactly } from '@rdoc-markup/store/lookup'
import { contextAt } from './place.js'
import type { Use } from './targets.js'
import type { View } from './view.js'

const AFTER_VALUE = /^(?:DOT|AMPERSAND_DOT|COLON_COLON)$/

const tokensOfFiles = new WeakMap<ProjectFile, RubyToken[]>()

/** The constant's path that ends with the token at `last`. One that follows a value, as in `shop::Cart`, is unknown. */
function pathEndingAt(tokens: RubyToken[], last: number, text: string): string | undefined {
  let first = last
  while (tokens[first - 1]?.type === 'COLON_COLON' && tokens[first - 2]?.type === 'CONSTANT') first -= 2
  const before = tokens[first - 1]?.type ?? ''
  if (tokens[last]?.type !== 'CONSTANT' || AFTER_VALUE.test(before) || before === 'SYMBOL_BEGIN') return undefined
  const parts = tokens.slice(before === 'UCOLON_COLON' ? first - 1 : first, last + 1)
  return parts.map(({ start, end }) => text.slice(start, end)).join('')
}

/** As Ruby does it: in each module around the code, then in the ancestors of the innermost, and then at the top. */
function findConstant(store: Store, path: string, context: string): Reference | undefined {
  const isConstant = (found: Reference | undefined): found is Reference =>
    found?.kind === 'constant' || namesModule(found)
  return lookUpConstant(path, scopesAround(context), (scope, name) => {
    const found = store.resolve(scope === undefined ? `::${name}` : `::${scope}::${name}`)
    // Every class inherits from `Object`, but `Cart::ARGV` does not mean its constant.
    const own = found?.name.startsWith('Object::') ? undefined : found
    const atTop = scope !== undefined || name.includes('::') ? [] : [`Object::${name}`, rubyModule(name)?.name ?? name]
    return [own, ...atTop.map((each) => store.resolve(`::${each}`))].find(isConstant)
  })
}

function findCalled(store: Store, receiver: Reference, name: string): Reference | undefined {
  const [singleton] = findExactly(store, `::${receiver.name}::${name}`)
  // Ruby's own `new` says nothing about the class, and that of `Struct` makes another.
  if (
    name === 'new' &&
    singleton?.name !== `${receiver.name}::new` &&
    /^(?:BasicObject|Object|Struct)::/.test(singleton?.name ?? 'Object::')
  )
    return receiver.kind === 'class' ? receiver : undefined
  // ri data has a `module_function` as an instance method.
  const instance = receiver.kind === 'module' ? store.resolve(`::${receiver.name}#${name}`) : undefined
  return singleton ?? instance
}

export function useInCode(view: View, offset: number): Use | undefined {
  const { file, project, session } = view
  if (file.kind !== 'ruby') return undefined
  // The lexer would take a byte-order mark for a letter of the first word.
  const tokens = tokensOfFiles.get(file) ?? lexRuby(nodePrism(), file.text.replace(/^\ufeff/, ' '))
  tokensOfFiles.set(file, tokens)
  const index = tokens.findIndex(({ start, end }) => start <= offset && offset < end)
  const token = tokens[index]
  if (!token) return undefined
  const word = file.text.slice(token.start, token.end)
  const isCall = /^[a-z_]/.test(word) && AFTER_VALUE.test(tokens[index - 1]?.type ?? '')
  const path = pathEndingAt(tokens, isCall ? index - 2 : index, file.text)
  if (path === undefined) return undefined
  const [library, context] = [session.library(), contextAt(view, offset) ?? '']
  // The project's own `Shop::String` is not Ruby's, even if it is hidden.
  const constant = findConstant(
    library,
    findConstant(project.everything, path, context)?.name.replace(/^/, '::') ?? path,
    context,
  )
  const reference = constant && isCall ? findCalled(library, constant, word) : constant
  return reference && { reference, position: originalOf(file).span(token.start, token.end) }
}
