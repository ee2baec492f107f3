import { skipSpaces } from '../characters.js'
import type { Line } from './lines.js'

/** `#:nodoc:` is a directive, and `#: () -> void` a signature. */
const SIGNATURE = /^#:(?![\w-]+:(?!:))/
const ANNOTATION = /^# ?@rbs(?:!|(?= |$))/
/** These are about something else than the definition below. With a colon, `skip` and the like name a parameter. */
const NO_TYPE =
  /^# ?@rbs(?:!| +(?:(?:self\.)?@|%a(?!.*->)|(?:skip|override|use|generic|inherits|module|class)\b(?! *:)))/

/** An annotation so far. */
interface Annotation {
  texts: string[]
  /** `@rbs!` holds declarations, which empty lines may part. */
  isBlock?: boolean
  /** What a further line adds to it, if that line belongs to it. */
  continuation(text: string): string | undefined
}

function annotationStartedBy(first: string): Annotation | undefined {
  if (SIGNATURE.test(first)) {
    return { texts: [first.slice(2)], continuation: (text) => (text.startsWith('#|') ? text.slice(2) : undefined) }
  }
  if (!ANNOTATION.test(first)) return undefined
  const margin = skipSpaces(first, 1)
  const isIndented = (text: string): boolean => /^# +\S/.test(text) && skipSpaces(text, 1) > margin
  return {
    texts: [first.replace(ANNOTATION, '')],
    isBlock: first.startsWith('@rbs!', margin),
    continuation: (text) => (isIndented(text) ? text.slice(margin) : undefined),
  }
}

/** Marks the RBS annotations in a Ruby comment that still has its marks, and returns the types among them. */
export function markSignatures(lines: Line[]): string[] {
  const annotations: Annotation[] = []
  let open: Annotation | undefined
  for (const line of lines) {
    if (open?.isBlock && /^# *$/.test(line.text)) continue
    const more = open?.continuation(line.text)
    if (more !== undefined) open?.texts.push(more)
    else {
      open = annotationStartedBy(line.text)
      if (open && !NO_TYPE.test(line.text)) annotations.push(open)
    }
    if (open) line.kind = 'signature'
  }
  return annotations.flatMap(
    ({ texts }) =>
      texts
        .map((text) => text.trimEnd())
        .join('\n')
        .trim() || [],
  )
}
