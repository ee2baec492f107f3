import { findUnresolved } from '@rdoc-markup/crossref'
import { byPosition, OriginalText, type Warning } from '@rdoc-markup/markup'
import type { Job } from './convert.js'
import { findFiles } from './find-files.js'
import { nameOf, parseSource, readSource, STANDARD_INPUT } from './input.js'
import { print } from './print.js'
import { reportError, warningLine } from './report.js'

export async function checkAll({ flags, store }: Job): Promise<void> {
  const files = flags.files.length > 0 ? findFiles(flags).map(({ path }) => path) : [STANDARD_INPUT]
  for (const file of files) {
    const warnings: Warning[] = []
    const onWarning = (warning: Warning): void => void warnings.push(warning)
    try {
      const source = readSource(file, flags, onWarning)
      const document = await parseSource(source, flags, { positions: true, onWarning })
      const unresolved =
        store && findUnresolved(document, new OriginalText(source.text), { store, context: flags.context })
      for (const { warning } of unresolved ?? []) if (warning) onWarning(warning)
    } catch (error) {
      reportError(error, nameOf(file))
    }
    if (warnings.length === 0) continue
    process.exitCode = 1
    print(
      warnings
        .sort(byPosition)
        .map((warning) => warningLine(nameOf(file), warning))
        .join(''),
    )
  }
}
