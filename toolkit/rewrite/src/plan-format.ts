import { parse } from '@rdoc-markup/formats'
import { type Document, MarkupError, type ParseOptions } from '@rdoc-markup/markup'
import { planChange, readingOf, type Workspace } from '@rdoc-markup/project'
import { isPage } from '@rdoc-markup/project/disk'
import { reformat } from '@rdoc-markup/to-rdoc'
import { findFormattingChanges } from './markdown/meaning.js'
import { lineEndingOf } from './passage.js'
import { attempt, openPlan, type Plan } from './plan.js'

/** A page whose `:markup:` names another format is given back as it is. */
export function formatted(text: string, reading: ParseOptions, width: number | undefined): string {
  const { lenient, tabWidth, limits, tagRules } = reading
  const result = reformat(text, { lenient, tabWidth, limits, width })?.replace(/\r?\n/g, lineEndingOf(text)) ?? text
  if (result === text) return text
  const read = (page: string): Document => parse(page, { lenient, tabWidth, limits, tagRules, directives: true })
  const [change] = findFormattingChanges(read(text), read(result))
  if (change)
    throw new MarkupError(
      'not-migrated',
      'The page is left as it is, because formatting would change this part',
      change.position,
    )
  return result
}

/** Works out how to format the RDoc pages that a workspace names. */
export function planFormatting(workspace: Workspace, width: number | undefined): Plan {
  const { plan, subjects } = openPlan(
    workspace,
    ({ path, kind }) => isPage(kind) && workspace.formatOf(path) === 'rdoc',
  )
  for (const file of subjects) {
    attempt(plan, file.shown, () => {
      const text = formatted(file.text, readingOf(workspace, file), width)
      if (text !== file.text) plan.changes.push(planChange(workspace, file, { ...file, text }))
    })
  }
  return plan
}
