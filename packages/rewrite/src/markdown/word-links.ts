// Ruby's RDoc reads `word[text]` as a link in Markdown too, whatever is escaped. Only code keeps it as text.

/** What RDoc takes for a link, as `BEFORE[TARGET]`, with any further indexes. */
const WORD_LINK = /((?<![\w.])\w{1,200}(?:\[[^\s[\]\\]{1,200}\])+)/

/** The pieces of a text. Those at odd indexes must be set as code. */
export function splitAtWordLinks(text: string): string[] {
  return text.includes('[') ? text.split(WORD_LINK) : [text]
}
