export type { MemberData, ModuleData, StoreData } from './data.js'
export { entryPage } from './entry-page.js'
export { Store } from './store.js'
