import { editsOf } from '@rdoc-markup/check'
import { applyEdits, type Warning } from '@rdoc-markup/markup'
import { nodePrism } from '@rdoc-markup/node/host'
import { rewriteText } from '@rdoc-markup/rewrite'
import {
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  Command,
  type Range,
  type TextEdit,
  type WorkspaceEdit,
} from 'vscode-languageserver'
import type { Client } from '../client.js'
import { rangeOf, type View } from '../view.js'
import { diagnosticOf, warningsIn } from './diagnostics.js'

export const ACTION_KINDS = [CodeActionKind.QuickFix, CodeActionKind.RefactorRewrite]
/** It stands for an action in an editor that takes only commands. Its argument is that action. */
export const APPLY_COMMAND = 'rdoc-markup.apply'

/** One edit that leaves the unchanged lines at both ends alone, and with them the cursor. */
export function editsTo(text: string, { document }: View): TextEdit[] {
  const [before = [], after = []] = [document.getText(), text].map((each) => each.split(/(?<=\n)/))
  const shortest = Math.min(before.length, after.length)
  let [head, tail] = [0, 0]
  while (head < shortest && before[head] === after[head]) head++
  while (head + tail < shortest && before.at(-1 - tail) === after.at(-1 - tail)) tail++
  if (head === before.length && head === after.length) return []
  const placeOf = (line: number) => document.positionAt(before.slice(0, line).join('').length)
  const range = { start: placeOf(head), end: placeOf(before.length - tail) }
  return [{ range, newText: after.slice(head, after.length - tail).join('') }]
}

/** With the version, an editor refuses an edit that was made for an older text. */
function editOf(edits: TextEdit[], { document: { uri, version } }: View, { versionsEdits }: Client): WorkspaceEdit {
  return versionsEdits
    ? { documentChanges: [{ textDocument: { uri, version }, edits }] }
    : { changes: { [uri]: edits } }
}

const LONGEST_TITLE = 70

/** A warning's own advice may name several ways, and the title says which one is taken. */
function titleOf(warning: Warning, text: string): string {
  const whole = editsOf([warning])
  const [start, end] = [Math.min(...whole.map((edit) => edit.start)), Math.max(...whole.map((edit) => edit.end))]
  const fixed = applyEdits(text.slice(start, end), editsOf([warning], start))
  return /\w/.test(fixed) && fixed.length < LONGEST_TITLE && !fixed.includes('\n')
    ? `Write ${fixed}`
    : (warning.fix ?? warning.message)
}

function quickFixes(view: View, { start, end }: Range, client: Client): CodeAction[] {
  const isNear = ({ position }: Warning): boolean =>
    rangeOf(position).start.line <= end.line && rangeOf(position).end.line >= start.line
  return warningsIn(view).flatMap((warning) => {
    if (!warning.edits || !isNear(warning)) return []
    const edits = warning.edits.map(({ position, text }) => ({ range: rangeOf(position), newText: text }))
    return {
      title: titleOf(warning, view.file.text),
      kind: CodeActionKind.QuickFix,
      ...(client.prefersActions && { isPreferred: true }),
      diagnostics: [diagnosticOf(warning)],
      edit: editOf(edits, view, client),
    }
  })
}

/** The action, still without its edit. There is none in a YARD gem, where all files must be migrated at once. */
function conversionFor({ file, workspace }: View): CodeAction | undefined {
  const { source, path } = file
  const isRdoc = source && (source.markup ?? file.format) === 'rdoc' && source.comments.some(({ isEmpty }) => !isEmpty)
  if (!isRdoc || source.problems.length > 0 || file.obstacle || workspace.forFile(path).isYards) return undefined
  return { title: 'Convert comments to Markdown', kind: CodeActionKind.RefactorRewrite }
}

export function withConversion(action: CodeAction, view: View, client: Client): CodeAction {
  const { text, path, format, tabWidth } = view.file
  const converted = rewriteText(text, { path, format, tabWidth }, nodePrism())
  return { ...action, edit: editOf(editsTo(converted, view), view, client) }
}

export function actionsAt(view: View, { range, context }: CodeActionParams, client: Client): (CodeAction | Command)[] {
  if (!client.actionForm) return []
  const isWanted = ({ kind = '' }: CodeAction): boolean => context?.only?.some((each) => kind.startsWith(each)) ?? true
  const actions = quickFixes(view, range, client).filter(isWanted)
  const conversion = conversionFor(view)
  // Converting a file takes a while, so where possible it waits until the action is chosen.
  const canWait = client.resolvesEdits || client.actionForm === 'command'
  if (conversion && isWanted(conversion))
    actions.push(canWait ? { ...conversion, data: view.document.uri } : withConversion(conversion, view, client))
  return client.actionForm === 'literal'
    ? actions
    : actions.map((each) => Command.create(each.title, APPLY_COMMAND, each))
}
