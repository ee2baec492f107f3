import { planChange } from '@rdoc-markup/node/changes'
import { reformat } from '@rdoc-markup/to-rdoc'
import { lineEndingOf } from './passage.js'
import { attempt, type Plan, type PlanOptions } from './plan.js'
import { openWorkspace } from './workspace.js'

/** Works out how to format the RDoc pages among `paths`. */
export async function planFormatting(paths: readonly string[], options: PlanOptions): Promise<Plan> {
  const { root, warnings, errors, settings, subjects } = await openWorkspace(paths, options, (kind) => kind === 'rdoc')
  const { lenient, tabWidth, limits } = settings
  const changes = subjects.flatMap((file) => {
    const change = attempt({ errors }, file.name, () => {
      const formatted = reformat(file.text, { width: options.width, lenient, tabWidth, limits })
      const text = formatted?.replace(/\r?\n/g, lineEndingOf(file.text))
      if (text === undefined)
        warnings.push({ file: file.name, code: 'skipped-file', message: 'This page is not RDoc, as its :markup: says' })
      return text === undefined || text === file.text ? undefined : planChange(file, text)
    })
    return change ?? []
  })
  return { root, changes, warnings, errors }
}
