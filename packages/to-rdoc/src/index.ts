export * from './reformat.js'
export * from './to-rdoc.js'
