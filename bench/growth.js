// Finds the steps whose time grows faster than their input. A quick screening names suspects, and only a suspect
// that stays steep when it is measured again, at larger sizes, is a finding.
import { attempt, stepName } from '../test/hostile/steps.js'
import { loadSuite } from '../test/hostile/suites.js'

/** Each is four times the one before. A step climbs until it takes long enough to be judged. */
const SCREENING_SIZES = [1500, 6000, 24_000, 96_000, 384_000]
/** Every reader gets at least this far, so that its writers do. */
const LEAST_READ_SIZE = 24_000
const SCREENING_MILLISECONDS = 6
/** On four times the input, linear time grows 4 times and quadratic time 16 times. */
const SUSPECT_RATIO = 8

/** One collection can multiply a shorter time. */
const TRUSTED_MILLISECONDS = 50
const LARGEST_SIZE = 6_144_000
export const FAILING_RATIO = 9
const TRIES = 2

/** CPU time leaves out other processes, and wall time leaves out V8's own threads. The lesser is nearer the truth. */
async function timed(name, step, input) {
  const [cpu, started] = [process.cpuUsage(), performance.now()]
  const { result } = await attempt(name, step, input)
  const { user, system } = process.cpuUsage(cpu)
  return { result, milliseconds: Math.min((user + system) / 1000, performance.now() - started) }
}

/** The times of one step as its input grows. */
class Climb {
  size = 0
  #times = []

  constructor(name, step, inputOf) {
    Object.assign(this, { name, step, inputOf })
  }

  get isHighEnough() {
    return this.#times.length >= 2 && this.milliseconds >= SCREENING_MILLISECONDS
  }

  get milliseconds() {
    return this.#times.at(-1)
  }

  /** The size and time to measure on from: the one before the last, if that is already long enough to trust. */
  get foothold() {
    const before = this.#times.at(-2)
    return before >= TRUSTED_MILLISECONDS ? [this.size / 4, before] : [this.size, this.milliseconds]
  }

  get isSuspect() {
    return this.isHighEnough && this.milliseconds > SUSPECT_RATIO * this.#times.at(-2)
  }

  async measure(size, input) {
    let { result, milliseconds } = await timed(this.name, this.step, input)
    // A pause to compile or to collect would make this size look steep, or the next one flat.
    const isDoubtful = milliseconds > SUSPECT_RATIO * this.milliseconds && milliseconds > SCREENING_MILLISECONDS
    if (isDoubtful) milliseconds = Math.min(milliseconds, (await timed(this.name, this.step, input)).milliseconds)
    this.size = size
    this.#times.push(milliseconds)
    return result
  }
}

/** Screens a reader and its writers. Writers are spared a document that an earlier reader gave them, as `seen` tells. */
async function screen(name, { read, writers = {} }, textOf, seen) {
  const documentOf = async (size) => (await attempt(name, read, textOf(size))).result
  const shape = JSON.stringify([Object.keys(writers), await documentOf(SCREENING_SIZES[0])], (key, value) =>
    key === 'position' ? undefined : value,
  )
  const reader = new Climb(name, read, textOf)
  const climbs = Object.entries(seen.has(shape) ? {} : writers).map(
    ([writer, write]) => new Climb(stepName(name, writer), write, documentOf),
  )
  seen.add(shape)
  for (const size of SCREENING_SIZES) {
    if (reader.isHighEnough && (size > LEAST_READ_SIZE || climbs.length === 0)) break
    const document = await reader.measure(size, textOf(size))
    for (const climb of climbs) if (document && !climb.isHighEnough) await climb.measure(size, document)
  }
  return [reader, ...climbs]
}

/** Follows a suspect to larger sizes. It is a finding if it stays steep until its times can be trusted. */
async function pursue({ name, step, inputOf, foothold }) {
  const timeOf = async (input) => (input ? (await timed(name, step, input)).milliseconds : 0)
  let [size, small] = foothold
  for (; size * 4 <= LARGEST_SIZE; size *= 4) {
    const input = await inputOf(size * 4)
    let large = await timeOf(input)
    if (large <= SUSPECT_RATIO * small) return undefined
    if (small >= TRUSTED_MILLISECONDS) {
      // Noise only ever adds time, so one try that is not steep clears the step.
      for (let tries = 1; tries < TRIES && large > FAILING_RATIO * small; tries++)
        large = Math.min(large, await timeOf(input))
      return large > FAILING_RATIO * small ? { name, size, small, large } : undefined
    }
    small = large
  }
  return undefined
}

/** Judges the steps that a family goes through, up to the first finding. */
export async function judge(suite, family) {
  const { families, pipelines } = await loadSuite(suite)
  // Through bytes, as from a file, so that no step pays for joining the pieces of the string.
  const textOf = (size) => Buffer.from(families[family](size)).toString()
  const seen = new Set()
  const climbs = []
  for (const [name, pipeline] of Object.entries(pipelines)) climbs.push(...(await screen(name, pipeline, textOf, seen)))
  const suspects = climbs.filter((climb) => climb.isSuspect)
  let finding
  // A quadratic step takes long to measure, and one fault tends to show in many steps.
  for (const suspect of suspects) finding ??= await pursue(suspect)
  return { steps: climbs.length, suspects: suspects.length, finding }
}
