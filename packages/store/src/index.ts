export { callOf } from './calls.js'
export type { AliasData, MemberData, ModuleData, StoreData } from './data.js'
export { DocumentedStore, type StoreEntry } from './documented-store.js'
export { entryPage } from './entry-page.js'
export {
  constantReference,
  memberReference,
  moduleReference,
  type NameSource,
  outerName,
  pageReference,
} from './names.js'
export { code, heading, literal, paragraph } from './page-parts.js'
export { Store } from './store.js'
