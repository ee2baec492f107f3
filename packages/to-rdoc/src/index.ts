// `inline-writer.ts` spells a paragraph with as few escapes as read back the same, and `ToRdoc` lays out the blocks so that
// none runs into its neighbour. `reformat.ts` does that for the parts of a page between its directives.
export { needsGuards } from './guards.js'
export * from './reformat.js'
export * from './to-rdoc.js'
