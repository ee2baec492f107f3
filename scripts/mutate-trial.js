// Runs the fixtures against a bundle of the library, in the worker of scripts/mutate.js.
import { Session } from 'node:inspector/promises'
import { createRequire } from 'node:module'
import { compileFunction, createContext, Script } from 'node:vm'
import { outputOf, readFixtures } from '../test/support/fixtures.js'

const HANG_MILLISECONDS = 400
const examples = readFixtures().flatMap((fixture) => fixture.examples)
const call = new Script('work()')
const context = createContext()

const require = createRequire(import.meta.url)

function load(bundle) {
  const module = {}
  compileFunction(bundle, ['module', 'require'], { filename: 'bundle' })(module, require)
  return module.exports
}

function passes(library, example) {
  context.work = () => outputOf(library, example)
  try {
    return call.runInContext(context, { timeout: HANG_MILLISECONDS }) === example.expected
  } catch {
    return false
  }
}

/** The place of a fixture that the bundle fails, if there is one. */
export function firstFailure(bundle) {
  const library = load(bundle)
  const index = examples.findIndex((example) => !passes(library, example))
  if (index < 0) return undefined
  // Neighbouring mutants tend to fail the same example.
  examples.unshift(...examples.splice(index, 1))
  return examples[0].place
}

/** The ranges of the bundle that no fixture runs, by V8's block coverage. */
export async function rangesNeverRun(bundle) {
  const session = new Session()
  session.connect()
  await session.post('Profiler.enable')
  await session.post('Profiler.startPreciseCoverage', { callCount: true, detailed: true })
  const library = load(bundle)
  for (const example of examples) outputOf(library, example)
  const { result } = await session.post('Profiler.takePreciseCoverage')
  session.disconnect()
  return result
    .find(({ url }) => url === 'bundle')
    .functions.flatMap(({ ranges }) => ranges)
    .filter(({ count }) => count === 0)
    .map(({ startOffset, endOffset }) => ({ start: startOffset, end: endOffset }))
}
