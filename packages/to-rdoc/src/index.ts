export { needsGuards } from './guards.js'
export * from './reformat.js'
export * from './to-rdoc.js'
