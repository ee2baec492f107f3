export { callOf } from './calls.js'
export type { MemberData, ModuleData, StoreData } from './data.js'
export { DocumentedStore, type StoreEntry } from './documented-store.js'
export {
  constantReference,
  memberReference,
  moduleReference,
  outerName,
  pageReference,
} from './names.js'
export { code, heading, literal, paragraph } from './page-parts.js'
export { Store, splitName } from './store.js'
