const SPECIAL = /[&<>"']/g

/** The entity for a character that HTML gives a meaning. */
export function entityFor(code: number): string {
  if (code === 34) return '&quot;'
  if (code === 39) return '&#39;'
  if (code === 62) return '&gt;'
  return code === 60 ? '&lt;' : '&amp;'
}

/** Makes text safe in an element or a quoted attribute. */
export function escapeHtml(text: string): string {
  // `test` finds the next character without the match object and callback that `replace` would cost.
  SPECIAL.lastIndex = 0
  let html = ''
  let done = 0
  while (SPECIAL.test(text)) {
    const at = SPECIAL.lastIndex - 1
    html += text.slice(done, at) + entityFor(text.charCodeAt(at))
    done = at + 1
  }
  return done === 0 ? text : html + text.slice(done)
}

export function attribute(name: string, value: string | undefined): string {
  return value === undefined ? '' : ` ${name}="${escapeHtml(value)}"`
}
