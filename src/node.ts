export { createFileReader, type FileReaderOptions } from '@rdoc-markup/node'
export { loadRi } from '@rdoc-markup/node/load-ri'
export { type ReadDocumentOptions, readDocument } from '@rdoc-markup/node/read-document'
export type { RiEntry, RiStore } from '@rdoc-markup/store/ri'
