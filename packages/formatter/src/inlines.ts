// The smallest nodes, for whoever builds text of their own.
import type { Code, Inline } from '@rdoc-markup/markup'

export const literal = (value: string): Inline => ({ type: 'text', value, literal: true })
export const code = (value: string): Code => ({ type: 'code', value })
