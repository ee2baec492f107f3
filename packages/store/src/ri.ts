export { memberFile, moduleFile, pageFile } from './ri/paths.js'
export { type RiEntry, RiStore } from './ri/ri-store.js'
