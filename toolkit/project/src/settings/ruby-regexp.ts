const RUBY_ONLY = /\\.|\(\?[mix]*-?[mix]*[:)]|\[:[a-z]+:\]/gs

const SPELLINGS = new Map(
  Object.entries({
    '\\A': '^',
    '\\z': '$',
    '\\Z': '$',
    '\\h': '[\\da-fA-F]',
    '[:alpha:]': 'a-zA-Z',
    '[:alnum:]': 'a-zA-Z\\d',
    '[:digit:]': '\\d',
    '[:lower:]': 'a-z',
    '[:upper:]': 'A-Z',
    '[:space:]': '\\s',
  }),
)

/** The source of a Ruby pattern for paths, as a JavaScript one. It throws if JavaScript cannot read it. */
export function fromRubyRegExp(source: string): RegExp {
  const translated = source.replace(RUBY_ONLY, (piece) => {
    if (piece.startsWith('(')) return piece.endsWith(':') ? '(?:' : ''
    return SPELLINGS.get(piece) ?? piece
  })
  // JavaScript has no flags for one group, so a group that ignores case makes the whole pattern do so.
  return new RegExp(translated, /\(\?[mx]*i/.test(source) ? 'i' : '')
}
