/** Markdown that is not escaped yet. */
export interface Draft {
  text: string
  /** One letter for each character of `text`: `SYNTAX`, `OPAQUE`, `WORDS` or `LABEL`. */
  roles: string
}

/** Meant as it stands, and never escaped. */
export const SYNTAX = 's'
/** Code or a URL, which is never escaped and whose marks pair with nothing outside it. */
export const OPAQUE = 'o'
/** Text that must not turn into markup. */
export const WORDS = 'w'
/** The same inside a link's brackets. */
export const LABEL = 'l'

export const draftOf = (text: string, role: string): Draft => ({ text, roles: role.repeat(text.length) })

export const syntax = (text: string): Draft => draftOf(text, SYNTAX)

export const opaque = (text: string): Draft => draftOf(text, OPAQUE)

export const isText = (role: string | undefined): boolean => role === WORDS || role === LABEL

export function joinDrafts(drafts: readonly Draft[]): Draft {
  return { text: drafts.map(({ text }) => text).join(''), roles: drafts.map(({ roles }) => roles).join('') }
}

export function sliceDraft({ text, roles }: Draft, start: number, end?: number): Draft {
  return { text: text.slice(start, end), roles: roles.slice(start, end) }
}
