export { answer } from './lookup/answer.js'
export { type Hit, Library, type Shelf } from './lookup/library.js'
export { findExactly } from './lookup/search.js'
export { SnapshotStore, snapshotOf } from './lookup/snapshot.js'
