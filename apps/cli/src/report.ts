import { type MarkupError, type Position, printable, type Warning, type WarningHandler } from '@rdoc-markup/markup'

/** A mistake in how the command was called. It exits with 2. */
export class UsageError extends Error {}

function placeOf(name: string, position: Position | undefined): string {
  return position ? `${name}:${position.start.line}:${position.start.column}` : name
}

/** Names and messages quote untrusted text, which must not drive the terminal. */
export function warningLine(name: string, { code, message, fix, position }: Warning): string {
  return `${printable(`${placeOf(name, position)}: ${message}.${fix ? ` ${fix}` : ''} [${code}]`)}\n`
}

function namesFile(message: string, name: string): boolean {
  return [`${name} `, `Cannot read ${name}:`, `Cannot write ${name}:`].some((start) => message.startsWith(start))
}

export function errorLine(error: unknown, name?: string): string {
  const message = error instanceof Error ? error.message : String(error)
  const { position } = error as Partial<MarkupError>
  // An error about a whole file, such as one that cannot be read, has the name in its message.
  const needsPlace = name !== undefined && (position !== undefined || !namesFile(message, name))
  const place = needsPlace ? `${placeOf(name, position)}: ` : ''
  return `${printable(`rdoc-markup: ${place}${message.replace(/\(limits\.(\w+)\)/, '(--limit $1=N changes it)')}`)}\n`
}

/** Reports a failure on one line, and lets the command go on with the next file. */
export function reportError(error: unknown, name?: string): void {
  process.stderr.write(errorLine(error, name))
  process.exitCode = error instanceof UsageError ? 2 : 1
}

export function warningsAbout(name: string): WarningHandler {
  return (warning) => process.stderr.write(warningLine(name, warning))
}
