import { OUTPUTS } from '@rdoc-markup/formats/on-demand'
import { INPUTS, type Input } from './inputs.js'

/** The tabs of the output pane, each with the row of the table of formats that it shows. Permalinks hold these names. */
export const VIEWS = {
  preview: { title: 'Preview', output: OUTPUTS.html },
  html: { title: 'HTML', output: OUTPUTS.html },
  terminal: { title: 'Terminal', output: OUTPUTS.ansi },
  markdown: { title: INPUTS.markdown.title, output: OUTPUTS.markdown },
  rdoc: { title: INPUTS.rdoc.title, output: OUTPUTS.rdoc },
  tree: { title: 'Tree', output: OUTPUTS.json },
}

export type View = keyof typeof VIEWS

/** All that a permalink or a draft holds. Links that were made must keep working, so fields may only be added. */
export interface State {
  text: string
  input: Input
  lenient: boolean
  tags: boolean
  typography: boolean
  view: View
}

function rowName<Name extends string>(table: Record<Name, unknown>, name: unknown): Name | undefined {
  return (Object.keys(table) as Name[]).find((known) => known === name)
}

/** Takes the known fields from untrusted data, and nothing else. */
export function stateFrom(data: unknown): State {
  const { text, input, lenient, tags, typography, view } = Object(data) as Record<string, unknown>
  if (typeof text !== 'string') throw new Error('it holds no text')
  return {
    text,
    input: rowName(INPUTS, input) ?? 'rdoc',
    lenient: lenient === true,
    tags: tags === true,
    typography: typography !== false,
    view: rowName(VIEWS, view) ?? 'preview',
  }
}
