import isWide from 'is-fullwidth-code-point'

export const ESCAPE = 0x1b
export const BACKSPACE = 8
/** Text between these two is never cut. Input cannot hold them, because its control characters are replaced. */
export const KEEP_START = '\x0e'
export const KEEP_END = '\x0f'

const CLUSTER =
  /\p{RI}{2}|[\s\S](?:[\p{Mn}\p{Me}\p{Emoji_Modifier}\u1160-\u11ff]|\u200d\p{Extended_Pictographic}?){0,64}/uy
const INVISIBLE = /^[\p{Mn}\p{Me}\p{Cf}]/u
const SHOWN_AS_EMOJI = /^\p{RI}{2}|^\p{Emoji}\ufe0f/u

/** Where the character at `start` ends, with the marks and joined emoji that belong to it. */
export function clusterEnd(text: string, start: number): number {
  CLUSTER.lastIndex = start
  CLUSTER.test(text)
  return Math.max(CLUSTER.lastIndex, start + 1)
}

export function clusterWidth(text: string, start: number, end: number): number {
  const cluster = text.slice(start, end)
  if (INVISIBLE.test(cluster)) return 0
  return (end - start > 1 && SHOWN_AS_EMOJI.test(cluster)) || isWide(text.codePointAt(start) as number) ? 2 : 1
}

/** Where the colour or hyperlink sequence at `start` ends. */
export function escapeEnd(text: string, start: number): number {
  if (text.charAt(start + 1) === '[') return text.indexOf('m', start) + 1 || text.length
  const end = text.indexOf('\x1b\\', start + 1)
  return end < 0 ? text.length : end + 2
}

/** The columns that styled text takes up. */
export function displayWidth(text: string): number {
  let width = 0
  for (let at = 0; at < text.length; ) {
    const code = text.charCodeAt(at)
    if (code === ESCAPE) at = escapeEnd(text, at)
    else if (code === BACKSPACE) at = clusterEnd(text, at + 1)
    else if (code < 32) at++
    else {
      const end = clusterEnd(text, at)
      width += code < 128 && end === at + 1 ? 1 : clusterWidth(text, at, end)
      at = end
    }
  }
  return width
}
