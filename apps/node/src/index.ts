// `disk.ts` and `host.ts` are the machine as the toolkit sees it, with `threads/` for its cores. Every write is in `write/`.
// `ri-folders.ts` and `bundle/` find the documentation that is installed.
// What is light enough for every run of the command. The other entries bring Prism, the readers or the site along.
export { builtPath } from './assets.js'
export * from './disk.js'
export { createFileReader, type FileReaderOptions } from './file-reader.js'
export { identityOf, writeAtomically } from './write/stage.js'
