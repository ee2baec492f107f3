// The part of the project layer that is light enough for a program which converts a single text.
export { type Files, type Host, type Look, mostBytesFor, namesIn, readWhole, startOf } from './host.js'
export { includeReader } from './include-reader.js'
export { isLanguage, isPage, isWholeSource, kindOf } from './kinds.js'
export { isHidden, isInside, join, nameOf, parentOf, relative, upwardsFrom } from './paths.js'
export { type Finish, inBatches, NO_THREADS, type Task, type Threads } from './sharing.js'
