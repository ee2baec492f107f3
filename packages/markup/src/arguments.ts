// Checks for callers without types. Each message names the argument.

interface Kinds {
  string: string
  boolean: boolean
  function: (...values: never[]) => unknown
  object: object
}

function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 40))
  if (typeof value === 'function') return 'a function'
  if (value === null || typeof value !== 'object') return String(value)
  return `an instance of ${value.constructor?.name ?? 'Object'}`
}

export function wrongArgument(name: string, expected: string, value: unknown): TypeError {
  return new TypeError(`${name} must be ${expected}, but is ${describe(value)}`)
}

export function expectType<Kind extends keyof Kinds>(name: string, value: unknown, kind: Kind): void {
  if (typeof value !== kind || value === null)
    throw wrongArgument(name, `${kind === 'object' ? 'an' : 'a'} ${kind}`, value)
}

export function expectOptional(name: string, value: unknown, kind: keyof Kinds): void {
  if (value !== undefined) expectType(name, value, kind)
}

export function expectInteger(name: string, value: unknown, least: number, most = Number.POSITIVE_INFINITY): void {
  const isWhole = Number.isInteger(value) || value === Number.POSITIVE_INFINITY
  if (isWhole && (value as number) >= least && (value as number) <= most) return
  throw wrongArgument(name, `a whole number from ${least}${Number.isFinite(most) ? ` to ${most}` : ' up'}`, value)
}

export function expectOneOf(name: string, value: unknown, allowed: readonly unknown[]): void {
  if (!allowed.includes(value)) throw wrongArgument(name, `one of ${allowed.join(', ')}`, value)
}
