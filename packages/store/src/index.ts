// A `Store` resolves names, from the modules of a `NameSource`: JSON, ri files (`ri/`) or a project. A `DocumentedStore` also
// has their entries. `class-page.ts`, `calls.ts` and `description.ts` are the model of a page, which `entry-page.ts`
// lays out as a Document. `lookup/` joins several stores and finds what a person means by a name.
export { callsOf, definedCallOf, splitAtResult } from './calls.js'
export * from './class-page.js'
export * from './constants.js'
export type { MemberData, ModuleData, StoreData } from './data.js'
export * from './description.js'
export { DocumentedStore, type StoreEntry } from './documented-store.js'
export { entryText, notesOn, pageInFull } from './entry-page.js'
export { Modules } from './modules.js'
export {
  constantReference,
  memberReference,
  moduleReference,
  type NameSource,
  outerName,
  pageReference,
  sourceOf,
} from './names.js'
export { pageNames } from './page-names.js'
export { code, heading, joinBlocks, literal, paragraph } from './page-parts.js'
export * from './parameters.js'
export { Store, splitName } from './store.js'
export { firstSentenceOf } from './summary.js'
