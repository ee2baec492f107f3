import { readMarkdown } from '@rdoc-markup/markdown'
import type { Readers } from '@rdoc-markup/markup'
import { LIGHT_READERS } from './inputs.js'
import { readMixed } from './mixed/index.js'

export const ALL_READERS: Readers = { ...LIGHT_READERS, markdown: readMarkdown, mixed: readMixed }
