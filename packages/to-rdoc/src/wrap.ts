import { isUnspacedScript, joinsWithoutSpace, Scanner } from '@rdoc-markup/markup'
import { NOTHING } from './escape.js'

/** Words that would make a list, label, heading, rule, quote, directive or hidden part of a line that they start. */
const STARTS_BLOCK = /^(?:(?:[*-]|\d+\.|[A-Za-z]\.|-{2,}|\+\+)(?: |$)|[=[]|>>>|\\?:[\w-]+:|call-seq:|Document-\w+:)/
const LONE_MARKERS = /^(?:(?:-|\d+\.|[A-Za-z]\.) (?=[^ ])){1,1000}/
/** A longer run of spaces would not survive the joining of lines. */
const SINGLE_SPACE = /(?<! ) (?=[^ ])/
const CLOSING_PUNCTUATION = '、。，．！？：；）」』】ー'

export function widthOf(text: string): number {
  let width = text.length
  for (let at = 0; at < text.length; at++) if (isUnspacedScript(text.charCodeAt(at))) width++
  return width
}

function readsAsText(line: string): boolean {
  return new Scanner(line).type === 'text'
}

/** What must go before a paragraph or a note's label, so that its start is not read as a marker. */
function startGuard(text: string): string {
  if (readsAsText(text) && !text.startsWith('>>>') && !/^\[.*\]$/.test(text)) return ''
  return /^[*[>]/.test(text) ? '\\' : NOTHING
}

/** Keeps `::` at the end of a word from making a label of the line. */
function guardNoteMarks(text: string): string {
  return text.replace(/::(?= |$)/g, ':\\:')
}

/** Writes `label::` so that all of the label, and nothing else, is read as one. */
export function noteLabel(label: string): string {
  // A marker counts only if something follows it, so both tests try the label with a word after it.
  const { type, markerEnd } = new Scanner(`${label}:: word`)
  if (type === 'note' && markerEnd === `${label}::`.length) return `${label}::`
  const guarded = guardNoteMarks(label)
  return `${startGuard(`${guarded}word`)}${guarded}::`
}

function canBreakBetween(before: string, word: string): boolean {
  return (
    !STARTS_BLOCK.test(word) &&
    !joinsWithoutSpace(before.slice(-2) + word.slice(0, 1), Math.min(2, before.length), Math.min(2, before.length))
  )
}

/** The pieces that stay on one line: words, with any that cannot start a line, and short code with spaces in it. */
function unitsOf(text: string, width: number): string[] {
  const units: string[] = []
  let previous = ''
  let inCode = false
  for (const word of text.split(SINGLE_SPACE)) {
    const last = units.at(-1)
    const staysInCode = inCode && last !== undefined && last.length + word.length < width / 2
    // Hyphens alone on a line are a rule.
    const followsHyphens = units.length === 1 && last === previous && /^-{2,}$/.test(previous)
    if (last !== undefined && (staysInCode || followsHyphens || !canBreakBetween(previous, word)))
      units[units.length - 1] += ` ${word}`
    else units.push(word)
    const [opens, closes] = [word.lastIndexOf('<tt>'), word.lastIndexOf('</tt>')]
    if (opens !== closes) inCode = opens > closes
    previous = word
  }
  return units
}

/** Chinese and Japanese lines are joined without a space, so they may break between any two characters. */
function piecesOf(unit: string): string[] {
  const pieces: string[] = []
  let start = 0
  for (let at = 1; at < unit.length; at++) {
    if (!joinsWithoutSpace(unit, at, at) || CLOSING_PUNCTUATION.includes(unit.charAt(at))) continue
    pieces.push(unit.slice(start, at))
    start = at
  }
  return [...pieces, unit.slice(start)]
}

function fill(text: string, width: number): string {
  let filled = ''
  let column = 0
  for (const unit of unitsOf(text, width)) {
    piecesOf(unit).forEach((piece, index) => {
      const gap = index === 0 && column > 0 ? ' ' : ''
      // A guard may also be added after wrapping, so it must not move the breaks.
      const pieceWidth = widthOf(
        filled === '' && piece !== NOTHING ? piece.replace(NOTHING, '').replace(/^\\(?=.)/, '') : piece,
      )
      const breaks = column > 0 && column + gap.length + pieceWidth > width
      filled += (breaks ? '\n' : gap) + piece
      column = (breaks ? 0 : column + gap.length) + pieceWidth
    })
  }
  return filled
}

/** Breaks a paragraph into lines that RDoc joins to the same text. */
export function wrapParagraph(paragraph: string, width: number): string {
  const text = guardNoteMarks(paragraph)
  // Two spaces at the end are cut off, and then one more.
  const ending = text.endsWith(' ') ? '   ' : ''
  // A marker that has no escape is text when nothing follows it on its line.
  const markers = LONE_MARKERS.exec(text)?.[0] ?? ''
  const rest = text.slice(markers.length)
  return markers.replaceAll(' ', '\n') + fill(startGuard(rest) + rest, width) + ending
}
