// A `Store` resolves names, from the modules of a `NameSource`: JSON, ri files (`ri/`) or a project. A `DocumentedStore` also
// has their entries. `outline.ts` orders a class's members, `entry-page.ts` shows one entry, and `lookup/` joins several
// stores and finds what a person means by a name.
export { callOf, overloadsOf, resultOf, shownBlocks } from './calls.js'
export type { MemberData, ModuleData, StoreData } from './data.js'
export { DocumentedStore, type StoreEntry } from './documented-store.js'
export { entryText, notesOn } from './entry-page.js'
export {
  constantReference,
  memberReference,
  moduleReference,
  outerName,
  pageReference,
} from './names.js'
export * from './outline.js'
export { pageNames } from './page-names.js'
export { code, heading, joinBlocks, literal, paragraph } from './page-parts.js'
export * from './parameters.js'
export { Store, splitName } from './store.js'
