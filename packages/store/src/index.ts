export type { MemberData, ModuleData, StoreData } from './data.js'
export { Store } from './store.js'
