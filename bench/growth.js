// Finds the steps whose time grows faster than their input. A quick screening names suspects, and only a suspect
// that stays steep when it is measured again, at larger sizes, is a finding.
import { attempt, stepName } from '../test/hostile/steps.js'
import { loadSuite } from '../test/hostile/suites.js'

/** Each is four times the one before. A step climbs until it takes long enough to be judged. */
const SCREENING_SIZES = [1500, 6000, 24_000, 96_000, 384_000]
/** Every reader gets at least this far, so that its writers do. */
const LEAST_READ_SIZE = 24_000
const SCREENING_MILLISECONDS = 6
/** A step is a suspect if a character costs this many times what it did at its cheapest. */
const SUSPECT_RISE = 2.2

/** On four times the input, linear time grows 4 times and quadratic time 16 times. Between these two, the next size decides. */
const CLEARING_RATIO = 6
export const FAILING_RATIO = 9
/** One collection can multiply a shorter time. */
const TRUSTED_MILLISECONDS = 50
const LARGEST_SIZE = 6_144_000
const TRIES = 3

/** CPU time leaves out other processes, and wall time leaves out V8's own threads. The lesser is nearer the truth. */
async function timed(name, step, input) {
  const [cpu, started] = [process.cpuUsage(), performance.now()]
  const { result } = await attempt(name, step, input)
  const { user, system } = process.cpuUsage(cpu)
  return { result, milliseconds: Math.min((user + system) / 1000, performance.now() - started) }
}

/** The times of one step as its input grows. */
class Climb {
  rungs = []

  constructor(name, step, inputOf) {
    Object.assign(this, { name, step, inputOf })
  }

  get isHighEnough() {
    return this.rungs.length >= 2 && this.rungs.at(-1).milliseconds >= SCREENING_MILLISECONDS
  }

  get isSuspect() {
    const costs = this.rungs.map(({ size, milliseconds }) => milliseconds / size)
    return this.isHighEnough && costs.at(-1) > SUSPECT_RISE * Math.min(...costs)
  }

  async measure(size, input) {
    const { result, milliseconds } = await timed(this.name, this.step, input)
    const rung = { size, milliseconds }
    this.rungs.push(rung)
    // A first run pays for compiling, which hides a rise, and a pause to collect feigns one.
    if (this.rungs.length === 1 || (this.isSuspect && milliseconds < TRUSTED_MILLISECONDS))
      rung.milliseconds = Math.min(milliseconds, (await timed(this.name, this.step, input)).milliseconds)
    return result
  }
}

/** Suspect writers share their documents, which can take far longer to read than to write. Huge ones are let go. */
function keepingSmall(documentOf) {
  const kept = new Map()
  return (size) => {
    const document = kept.get(size) ?? documentOf(size)
    if (size <= SCREENING_SIZES.at(-1)) kept.set(size, document)
    return document
  }
}

/** Screens a reader and its writers. Writers are spared a document that an earlier reader gave them, as `seen` tells. */
async function screen(name, { read, writers = {} }, textOf, seen) {
  const documentOf = keepingSmall(async (size) => (await attempt(name, read, textOf(size))).result)
  const shape = JSON.stringify([Object.keys(writers), await documentOf(SCREENING_SIZES[0])], (key, value) =>
    key === 'position' ? undefined : value,
  )
  const reader = new Climb(name, read, textOf)
  const climbs = Object.entries(seen.has(shape) ? {} : writers).map(
    ([writer, write]) => new Climb(stepName(name, writer), write, documentOf),
  )
  seen.add(shape)
  for (const size of SCREENING_SIZES) {
    if (reader.isHighEnough && size > LEAST_READ_SIZE) break
    const document = await reader.measure(size, textOf(size))
    for (const climb of climbs) if (document && !climb.isHighEnough) await climb.measure(size, document)
  }
  return [reader, ...climbs]
}

/** Follows a suspect to larger sizes. It is a finding if it stays steep until its times can be trusted. */
async function pursue({ name, step, inputOf, rungs }) {
  const timeAt = async (size) => {
    const input = await inputOf(size)
    return input ? (await timed(name, step, input)).milliseconds : 0
  }
  // Outgrowing a heap is one jump, while quadratic time stays steep. A run that a limit cuts short proves neither.
  const flattens = async (size, time) => {
    const next = size * 4 <= LARGEST_SIZE ? await timeAt(size * 4) : 0
    return next > 2 * time && next <= CLEARING_RATIO * time
  }
  // At smaller sizes, the linear part of the work can hide the rest.
  let { size, milliseconds: small } = rungs.at(-1)
  for (; size * 4 <= LARGEST_SIZE; size *= 4) {
    let large = await timeAt(size * 4)
    // Noise only ever adds time, so the least of several tries is the truest.
    for (let tries = 1; tries < TRIES && small >= TRUSTED_MILLISECONDS && large > CLEARING_RATIO * small; tries++) {
      small = Math.min(small, await timeAt(size))
      large = Math.min(large, await timeAt(size * 4))
    }
    if (large <= CLEARING_RATIO * small) return undefined
    if (small >= TRUSTED_MILLISECONDS && large > FAILING_RATIO * small)
      return (await flattens(size * 4, large)) ? undefined : { name, size, small, large }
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
