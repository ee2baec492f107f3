import { parse } from '@rdoc-markup/formats'
import { type Document, MarkupError, type ParseOptions } from '@rdoc-markup/markup'
import { planChange } from '@rdoc-markup/node/changes'
import { reformat } from '@rdoc-markup/to-rdoc'
import { findFormattingChanges } from './markdown/meaning.js'
import { lineEndingOf } from './passage.js'
import { attempt, type Plan, type PlanOptions } from './plan.js'
import { openWorkspace } from './workspace.js'

/** A page whose `:markup:` names another format is given back as it is. */
function formatted(text: string, reading: ParseOptions, width: number | undefined): string {
  const result = reformat(text, { ...reading, width })?.replace(/\r?\n/g, lineEndingOf(text)) ?? text
  if (result === text) return text
  const read = (page: string): Document => parse(page, { ...reading, directives: true })
  const [change] = findFormattingChanges(read(text), read(result))
  if (change)
    throw new MarkupError(
      'not-migrated',
      'The page is left as it is, because formatting would change this part',
      change.position,
    )
  return result
}

/** Works out how to format the RDoc pages among `paths`. */
export async function planFormatting(paths: readonly string[], options: PlanOptions): Promise<Plan> {
  const { root, warnings, errors, settings, subjects } = await openWorkspace(paths, options, (kind) => kind === 'rdoc')
  const { lenient, tabWidth, limits } = settings
  const changes = subjects.flatMap((file) => {
    const change = attempt({ errors }, file.name, () => {
      const text = formatted(file.text, { lenient, tabWidth, limits }, options.width)
      return text === file.text ? undefined : planChange(file, text)
    })
    return change ?? []
  })
  return { root, changes, warnings, errors }
}
