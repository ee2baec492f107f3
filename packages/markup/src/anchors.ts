import { childrenOf } from './nodes.js'
import type { Content } from './tree.js'
import { decodeUrl } from './urls.js'

const UTF8 = new TextEncoder()
const NOT_ASCII = /[^\0-\x7f]/

/** The ids of a heading, before they are made unique. Old links still point at the legacy one. */
export function anchorsOf(heading: readonly Content[]): { id: string; legacyId: string } {
  const text = anchorText(heading, true)
  return { id: anchorOf(NOT_ASCII.test(text) ? anchorText(heading, false) : text), legacyId: legacyAnchorOf(text) }
}

/** The text that RDoc makes ids from: links that stand alone count as they were typed. */
function anchorText(nodes: readonly Content[], isLegacy: boolean): string {
  let text = ''
  let run = ''
  for (const node of nodes) {
    if (node.type === 'text') run += node.suppressed ? `\\${node.value}` : node.value
    else if ((node.type === 'link' || node.type === 'image') && node.bare) run += node.target ?? node.url
    else {
      text += withoutSuppression(run) + anchorPiece(node, isLegacy)
      run = ''
    }
  }
  return text + withoutSuppression(run)
}

function anchorPiece(node: Content, isLegacy: boolean): string {
  if (node.type === 'code') return node.value
  if (node.type === 'image' && !node.children) return node.alt ?? ''
  const text = anchorText(childrenOf(node), isLegacy)
  // We differ from RDoc by keeping the letters that a reader sees, and an image's label is not seen.
  return node.type === 'image' && !isLegacy ? text.split(NOT_ASCII).join('') : text
}

function withoutSuppression(run: string): string {
  return run.includes('\\') ? run.replace(/(?<![^\s()])\\(?=[^\s<])/g, '') : run
}

/** The id for plain text. */
export function anchorOf(text: string): string {
  const unwanted = NOT_ASCII.test(text) ? /[^\p{L}\p{M}\p{N} -]/gu : /[^a-z\d -]/g
  return text.toLowerCase().replace(unwanted, '').replaceAll(' ', '-') || 'section'
}

/** Form encoding with `-` for `%`, as RDoc uses in legacy ids and in the anchors of methods. */
export function encodeAnchor(text: string): string {
  const encoded = text.replace(/[^\w.*~ -]+|\*/g, (run) => {
    let bytes = ''
    for (const byte of UTF8.encode(run)) bytes += `-${byte.toString(16).toUpperCase().padStart(2, '0')}`
    return bytes
  })
  return (encoded.startsWith('-') ? encoded.slice(1) : encoded).replaceAll(' ', '+')
}

/** The heading that a reference such as `What-27s+New` names. Only punctuation is decoded, since `-` is ambiguous. */
export function decodeAnchor(encoded: string): string {
  return decodeUrl(encoded.replaceAll('+', ' ').replace(/-(?=2[0-9A-F]|3[A-F]|40|5[B-E]|60|7[B-E])/g, '%'))
}

function legacyAnchorOf(text: string): string {
  return `label-${encodeAnchor(text)}`
}

/** Hands out the ids of one document, each once. */
export class UniqueIds {
  /** For each id in use, the last number tried after it. It stops equal headings being quadratic. */
  readonly #repeats = new Map<string, number>()

  claim(wanted: string): string {
    let repeat = this.#repeats.get(wanted)
    let id = wanted
    if (repeat !== undefined) {
      do id = `${wanted}-${++repeat}`
      while (this.#repeats.has(id))
      this.#repeats.set(wanted, repeat)
    }
    this.#repeats.set(id, 0)
    return id
  }
}
