export interface Parameter {
  /** Without `*`, `&` or `:`. It is empty for `*`, `**`, `&` and `...`. */
  name: string
  /** `*`, `**`, `&`, `...` or nothing. */
  mark: string
  default: string | undefined
}

/** A string or a comment, which may hold any bracket, or else a bracket or a comma. */
const TOKEN = /"(?:[^"\\]|\\.)*"?|'(?:[^'\\]|\\.)*'?|[$?]\S|#[^\n]*|[,([{)\]}]|[^"'$?#,([{)\]}]+|./gs
const PARAMETER = /^(\*\*?|&|\.\.\.|)([\p{L}\p{N}_]*)\s*(?:[:=]\s*(.*))?$/su

/** The parameters in the first parentheses of a signature. A part that is no plain parameter counts as a `*`. */
export function parametersIn(signature: string): Parameter[] {
  const typed = ['']
  let depth = 0
  for (const [token] of signature.slice(signature.indexOf('(') + 1 || signature.length).matchAll(TOKEN)) {
    if (token.length === 1) depth += Number('([{'.includes(token)) - Number(')]}'.includes(token))
    if (depth < 0) break
    if (token === ',' && depth === 0) typed.push('')
    else if (!token.startsWith('#')) typed[typed.length - 1] += token
  }
  return typed.flatMap((text) => {
    const [, mark = '*', name = '', value] = PARAMETER.exec(text.trim()) ?? []
    return mark + name === '' ? [] : { mark, name, default: value?.replace(/\s+/g, ' ') || undefined }
  })
}

/** The parameter that a tag names. People write its marks too, and leave out the underscore of an unused one. */
export const parameterName = (typed: string): string => typed.replace(/^[*&:_]+|[:,]$/g, '')

/** Whether an override is called as its ancestor is: it has the same parameters, or passes on whatever it gets. */
export function takesTheSame(override = '', ancestor = ''): boolean {
  const named = (signature: string): Parameter[] => parametersIn(signature).filter(({ mark }) => mark !== '&')
  const [own, others] = [named(override), named(ancestor)]
  if (own.length > 0 && own.every(({ mark }) => mark !== '')) return true
  return (
    own.length === others.length &&
    own.every(({ name }, at) => parameterName(name) === parameterName(others[at]?.name ?? ''))
  )
}
