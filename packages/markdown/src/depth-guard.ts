// Deep containers make micromark slow, and then overflow the stack, before there is a tree whose depth we could check.
import type { Reading } from '@rdoc-markup/markup'
import type { Construct, Extension } from 'micromark-util-types'
import { atEach, probe } from './probe.js'

/** Every container takes a column at least, so this bounds depth that builds up over several lines. */
const COLUMNS_PER_LEVEL = 8
const LONG_PREFIX = /^(?:[-+*>:.)\d \t]|\[\^[^\]\n]{1,999}\]){20}/m

/** Without a long row of markers and indentation, no text is deep enough to trouble micromark. */
export function mayBeDeep(text: string): boolean {
  return LONG_PREFIX.test(text)
}

function depthProbe(reading: Reading, base: number, text: string): Construct {
  const { nesting } = reading.settings.limits
  // Each bullet is first tried as a rule, by reading the whole line. So a line with too many is stopped at its first.
  const tooManyBullets = new RegExp(`(?=[-* \\t]*[^-* \\t\\n])(?:[-*][ \\t]{1,4}){${nesting + 2}}`, 'y')
  let currentLine = 0
  let opened = 0
  return probe((context) => {
    const { line, column, offset } = context.now()
    opened = line === currentLine ? opened + 1 : 0
    currentLine = line
    tooManyBullets.lastIndex = offset
    if (opened > nesting + 1 || tooManyBullets.test(text) || column > (nesting + 2) * COLUMNS_PER_LEVEL)
      throw reading.breach('nesting', base + offset)
  })
}

/** Checks the depth of containers in `text`, which starts at `base` in the text being read. */
export function depthGuard(reading: Reading, base: number, text: string): Extension {
  return { document: atEach('>*+-0123456789[:', depthProbe(reading, base, text)) }
}
