// A warning keeps its edits only if its passage, read again with them, is otherwise the same.
import { applyEdits, byPosition, type TextEdit, type Warning, walk } from '@rdoc-markup/markup'
import { readTyped, type Workspace } from '@rdoc-markup/project'
import { indentStart } from '@rdoc-markup/source'
import type { Passage } from './passage.js'

/** Finding one bad fix among a thousand takes twenty. The limit keeps a text that is full of them linear. */
const MOST_READINGS = 100

/** Mending a tag changes how the lines below it are read, so that fix is made first and alone. */
export const mendsTag = ({ code, edits }: Warning): boolean =>
  edits !== undefined && (code === 'unknown-tag' || code === 'unclosed-types')

/** The warnings of one passage that can be fixed in one go. One inside another, as in `*use --force now*`, must wait. */
export function fixableNow(warnings: readonly Warning[]): Warning[] {
  let done = 0
  const ofTags = warnings.filter(mendsTag)
  return (ofTags.length > 0 ? ofTags : warnings).toSorted(byPosition).filter(({ edits, position }) => {
    if (!edits || (position?.start.offset ?? 0) < done) return false
    done = position?.end.offset ?? done
    return true
  })
}

/** The edits of warnings, for a text that starts at the offset `base` of their file. */
export function editsOf(warnings: readonly Warning[], base = 0): TextEdit[] {
  return warnings.flatMap(({ edits = [] }) =>
    edits.map(({ position: { start, end }, text }) => ({
      start: (start.offset ?? 0) - base,
      end: (end.offset ?? 0) - base,
      text,
    })),
  )
}

/** All that no fix may change, after these fixes: examples, lists, directives, and the tags that close nothing. */
function frameAfter(fixes: readonly Warning[], { file, source }: Passage, workspace: Workspace): string {
  const base = source ? indentStart(file.text, source.start) : 0
  const text = applyEdits(file.text.slice(base, source?.end), editsOf(fixes, base))
  const alone = source && { ...source, start: source.start - base, end: text.length, omitted: [] }
  const { document, warnings } = readTyped(workspace, { ...file, text }, alone, true)
  const frame: string[] = warnings.flatMap(({ code }) => (code === 'unclosed-tag' ? code : []))
  walk(document, (node) => {
    if (node.type === 'verbatim') frame.push(node.value)
    else if (node.type === 'tag') frame.push(node.tag)
    else if (node.type === 'list' || node.type === 'listItem' || node.type === 'rule') frame.push(node.type)
  })
  return JSON.stringify([frame, document.directives])
}

export const withoutEdits = ({ edits, ...warning }: Warning): Warning => warning

/** The warnings of a passage. Those whose fix would change more than it should have lost their edits. */
export function withSafeEdits(all: Warning[], passage: Passage, workspace: Workspace): Warning[] {
  if (all.some(mendsTag) || all.every(({ edits }) => !edits)) return all
  const frame = frameAfter([], passage, workspace)
  let readings = 0
  const unsafeAmong = (fixes: Warning[]): Warning[] => {
    if (fixes.length === 0 || ++readings > MOST_READINGS) return fixes
    if (frameAfter(fixes, passage, workspace) === frame) return []
    if (fixes.length === 1) return fixes
    const half = fixes.length >> 1
    const unsafe = [...unsafeAmong(fixes.slice(0, half)), ...unsafeAmong(fixes.slice(half))]
    // Each half is safe alone, and so only one of them can be made.
    return unsafe.length > 0 ? unsafe : fixes.slice(half)
  }
  for (let warnings = all; ; ) {
    const unsafe = new Set(unsafeAmong(fixableNow(warnings)))
    if (unsafe.size === 0) return warnings
    warnings = warnings.map((warning) => (unsafe.has(warning) ? withoutEdits(warning) : warning))
  }
}
