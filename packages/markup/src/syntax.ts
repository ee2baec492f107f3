// RDoc's inline grammar piece by piece, for whoever must know how text will be read: writers and lint rules.
export * from './inline/tags.js'
export * from './inline/target.js'
export * from './inline/text-run.js'
export * from './inline/word-pair.js'
