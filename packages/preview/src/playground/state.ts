const INPUTS = ['rdoc', 'markdown', 'tomdoc', 'rd', 'ruby', 'c'] as const
const VIEWS = ['preview', 'html', 'terminal', 'markdown', 'rdoc', 'tree'] as const

export type Input = (typeof INPUTS)[number]
export type View = (typeof VIEWS)[number]

/** All that a permalink or a draft holds. Links that were made must keep working, so fields may only be added. */
export interface State {
  text: string
  input: Input
  lenient: boolean
  typography: boolean
  view: View
}

/** Takes the known fields from untrusted data, and nothing else. */
export function stateFrom(data: unknown): State {
  const { text, input, lenient, typography, view } = Object(data) as Record<string, unknown>
  if (typeof text !== 'string') throw new Error('it holds no text')
  return {
    text,
    input: INPUTS.find((known) => known === input) ?? 'rdoc',
    lenient: lenient === true,
    typography: typography !== false,
    view: VIEWS.find((known) => known === view) ?? 'preview',
  }
}

const DRAFT_KEY = 'rdoc-markup.draft.v1'

export function loadDraft(): State | undefined {
  try {
    return stateFrom(JSON.parse(localStorage.getItem(DRAFT_KEY) ?? ''))
  } catch {
    return undefined
  }
}

/** False if storage is full or switched off. */
export function saveDraft(state: State): boolean {
  try {
    localStorage.setItem(DRAFT_KEY, JSON.stringify(state))
    return true
  } catch {
    return false
  }
}
