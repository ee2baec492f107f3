export * from './github-ids.js'
export * from './linker.js'
export * from './page-links.js'
export type * from './resolver.js'
