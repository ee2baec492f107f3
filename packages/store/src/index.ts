export type { MemberData, ModuleData, StoreData } from './data.js'
export type { NameSource } from './names.js'
export { Store } from './store.js'
