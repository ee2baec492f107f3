export { convert, parse } from '@rdoc-markup/formats/core'
export * from './shared.js'
