// Ruby's RDoc reads `word[text]` as a link in Markdown too, whatever is escaped. Only code keeps it as text.

/**
 * RDoc links the letters and digits before `[target]`, unless a dot precedes them. This takes the whole name and its
 * indexes, and any others that touch it, because two pieces of code cannot stand side by side.
 */
const WORD_LINK = /((?<![\w.])(?:(?:[\w.]{0,200}_)?[A-Za-z\d]{1,200}(?:\[[^\s[\]\\]{1,200}\])+)+)/

/** The pieces of a text. Those at odd indexes must be set as code. */
export function splitAtWordLinks(text: string): string[] {
  return text.includes('[') ? text.split(WORD_LINK) : [text]
}
