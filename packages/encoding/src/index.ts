export * from './decode.js'
export { decoderFor, standardName, validText } from './decoders.js'
export { encodeLike } from './encode.js'
export type { Detector } from './guess.js'
