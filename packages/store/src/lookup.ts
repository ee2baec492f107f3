export { answer } from './lookup/answer.js'
export { Library, type Shelf } from './lookup/library.js'
