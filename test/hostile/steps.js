import { MarkupError } from 'rdoc-markup'
import { loadSuite } from './suites.js'

export const stepName = (pipeline, writer) => (writer ? `${pipeline} → ${writer}` : pipeline)

/** Gives the step's result, or the code of the MarkupError that stopped it. */
export async function attempt(name, step, input) {
  try {
    return { result: await step(input) }
  } catch (error) {
    if (error instanceof MarkupError) return { code: error.code }
    throw new Error(`${name}: ${error.stack}`)
  }
}

/** Sends a family through the named pipelines. Each step gives the length of its output, or the code of its error. */
export async function outcomesOf(suite, family, size, pipelineNames) {
  const { families, pipelines } = await loadSuite(suite)
  const text = families[family](size)
  const outcomes = []
  const run = async (name, step, input) => {
    const { result, code } = await attempt(name, step, input)
    outcomes.push({ name, code, length: result?.length ?? 0 })
    return result
  }
  for (const name of pipelineNames) {
    const { read, writers = {} } = pipelines[name]
    const document = await run(name, read, text)
    if (!document) continue
    for (const [writer, write] of Object.entries(writers)) await run(stepName(name, writer), write, document)
  }
  return outcomes
}
