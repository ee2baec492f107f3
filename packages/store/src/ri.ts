export { type RiEntry, RiStore } from './ri/ri-store.js'
