// micromark ends a run of text wherever a construct might start. When a paragraph is read, it joins the runs by moving
// all later tokens for each of them, which takes quadratic time. Runs that are joined as they come leave it nothing to move.
import type { Construct, ConstructRecord, Event, Extension } from 'micromark-util-types'
import { latestParagraphEnd } from './paragraph-end.js'

/** In a shorter paragraph, moving the tokens is quicker than looking at each run. */
const LONG_PARAGRAPH = 5000
/** micromark's codes for line ends and tabs are negative. No construct starts outside ASCII. */
const [FIRST_CODE, LAST_CODE] = [-5, 127]

/** Each run is two events, its entry and its exit. */
const endsInTwoRuns = (events: Event[]): boolean =>
  events.at(-1)?.[1].type === 'data' && events.at(-3)?.[1].type === 'data'

/** Reads no character. It matches only so that it may join the last two runs. */
const join: Construct = {
  // This is tried wherever another construct ends a run, and never ends one itself.
  previous: () => false,
  tokenize(_effects, ok, nok) {
    return endsInTwoRuns(this.events) ? ok : nok
  },
  resolveTo(events) {
    const [[, last]] = events.splice(-2) as [Event, Event]
    const [, run] = events.at(-1) as Event
    run.end = last.end
    return events
  },
}

const everywhere: ConstructRecord = {}
for (let code = FIRST_CODE; code <= LAST_CODE; code++) everywhere[code] = join

export const runJoiner: Extension = { string: everywhere, text: everywhere }

export function mayHaveLongParagraph(text: string): boolean {
  for (let start = 0; text.length - start > LONG_PARAGRAPH; ) {
    const end = latestParagraphEnd(text, start)
    if (end - start > LONG_PARAGRAPH) return true
    start = end + 1
  }
  return false
}
