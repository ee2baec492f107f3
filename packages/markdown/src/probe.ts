import type { Construct, ConstructRecord, TokenizeContext } from 'micromark-util-types'

/**
 * A construct that never matches, and only calls `look` where micromark tries it. So it sees exactly what micromark
 * takes for a paragraph or a container, and never sees code.
 */
export function probe(look: (context: TokenizeContext) => void): Construct {
  return {
    tokenize(_effects, _ok, nok) {
      look(this)
      return nok
    },
  }
}

export function atEach(characters: string, construct: Construct): ConstructRecord {
  const record: ConstructRecord = {}
  for (const character of characters) record[character.charCodeAt(0)] = construct
  return record
}
