// What is light enough for every run of the command. The other entries bring Prism, the readers or the site along.
export { builtPath } from './assets.js'
export * from './disk.js'
export { createFileReader, type FileReaderOptions } from './file-reader.js'
export { identityOf, writeAtomically } from './write/stage.js'
