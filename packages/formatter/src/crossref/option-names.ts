import type { CrossReferenceOptions } from './resolver.js'

// biome-ignore format: a list of names
export const CROSS_REFERENCE_OPTION_NAMES: readonly (keyof CrossReferenceOptions)[] = [
  'store', 'context', 'showHash', 'hyperlinkAll', 'excludedWords', 'baseUrl',
]
