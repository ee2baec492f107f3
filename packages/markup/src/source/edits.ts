export interface TextEdit {
  start: number
  end: number
  text: string
}

/** The edits must not overlap. Of two that start together, an insertion comes first. */
export function applyEdits(text: string, edits: TextEdit[]): string {
  let result = ''
  let done = 0
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += text.slice(done, edit.start) + edit.text
    done = edit.end
  }
  return result + text.slice(done)
}
