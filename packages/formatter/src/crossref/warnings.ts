import type { Position, Warning } from '@rdoc-markup/markup'
import type { Target } from './targets.js'

export function unknownName(url: string, position: Position | undefined): Warning {
  const fix = 'Check the spelling, or give the full name'
  return { code: 'unresolved-reference', message: `${url} refers to nothing that is known`, fix, position }
}

export function unknownHeading({ reference, heading }: Target, position: Position | undefined): Warning {
  const fix = 'After the @, write the text of a heading or section, with + for each space'
  return {
    code: 'missing-anchor',
    message: `${reference?.name ?? 'This page'} has no heading "${heading}"`,
    fix,
    position,
  }
}
