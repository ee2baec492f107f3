import { MarkupError, type WarningHandler } from '@rdoc-markup/markup'
import type { VFile } from 'vfile'

const SOURCE = 'rdoc-markup'

/** Runs one step with its warnings as messages on the file, and a `MarkupError` as a fatal one. */
export function reporting<Result>(
  file: VFile,
  own: WarningHandler | undefined,
  step: (onWarning: WarningHandler) => Result,
): Result {
  try {
    return step((warning) => {
      const message = file.message(warning.message, { place: warning.position, ruleId: warning.code, source: SOURCE })
      message.note = warning.fix
      own?.(warning)
    })
  } catch (error) {
    if (!(error instanceof MarkupError)) throw error
    return file.fail(error.message, { place: error.position, ruleId: error.code, source: SOURCE, cause: error })
  }
}
