export * from './decode.js'
export { standardName, validText } from './decoders.js'
export { encodeLike } from './encode.js'
export type { Detector } from './guess.js'
