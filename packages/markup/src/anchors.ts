import { SPACE } from './characters.js'
import { childrenOf, textOf, walk } from './nodes.js'
import type { Content, Document, Heading, Link } from './tree.js'
import { decodeUrl } from './urls.js'

/** The ids of a heading, before they are made unique. Old links still point at the legacy one. */
export function anchorsOf(heading: readonly Content[]): { id: string; legacyId: string } {
  const text = anchorText(heading)
  return { id: anchorOf(text), legacyId: legacyAnchorOf(text) }
}

/** The text that RDoc makes ids from: links that stand alone count as they were typed. */
function anchorText(nodes: readonly Content[]): string {
  let text = ''
  let run = ''
  for (const node of nodes) {
    if (node.type === 'text') run += node.suppressed ? `\\${node.value}` : node.value
    else if ((node.type === 'link' || node.type === 'image') && node.bare) run += node.target ?? node.url
    else {
      text += withoutSuppression(run) + anchorPiece(node)
      run = ''
    }
  }
  return text + withoutSuppression(run)
}

function anchorPiece(node: Content): string {
  if (node.type === 'code') return node.value
  if (node.type === 'image' && !node.children) return node.alt ?? ''
  return anchorText(childrenOf(node))
}

function withoutSuppression(run: string): string {
  return run.includes('\\') ? run.replace(/(?<![^\s()])\\(?=[^\s<])/g, '') : run
}

/** Replaces ASCII characters by a table. For text as short as a heading, this is far quicker than `replace`. */
function translate(text: string, table: readonly (string | undefined)[], other: (character: string) => string): string {
  let result = ''
  let done = 0
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at)
    if (code < 128 && table[code] === undefined) continue
    const character = code < 128 ? '' : String.fromCodePoint(text.codePointAt(at) as number)
    result += text.slice(done, at) + (table[code] ?? other(character))
    at += character.length >> 1
    done = at + 1
  }
  return result + text.slice(done)
}

function asciiTable(kept: RegExp, space: string, replace: (code: number) => string): (string | undefined)[] {
  return Array.from({ length: 128 }, (_, code) =>
    code === SPACE ? space : kept.test(String.fromCharCode(code)) ? undefined : replace(code),
  )
}

const encodeByte = (byte: number): string => `-${byte.toString(16).toUpperCase().padStart(2, '0')}`
const encodeCharacter = (character: string): string =>
  Array.from(new TextEncoder().encode(character), encodeByte).join('')
const keepLetter = (character: string): string => (/[\p{L}\p{M}\p{N}]/u.test(character) ? character : '')
const ID_TABLE = asciiTable(/[a-z\d-]/, '-', () => '')
// Form encoding with `-` for `%`, which RDoc drops at the start.
const LEGACY_TABLE = asciiTable(/[\w.~-]/, '+', encodeByte)
const MEMBER_TABLE = /* @__PURE__ */ asciiTable(/[\w.~]/, '+', encodeByte)

/** The text in lower case, with hyphens for its spaces and no other punctuation. */
function slugOf(text: string): string {
  return translate(text.toLowerCase(), ID_TABLE, keepLetter)
}

/** The id for plain text. */
export function anchorOf(text: string): string {
  return slugOf(text) || 'section'
}

function encode(text: string, table: readonly (string | undefined)[]): string {
  const encoded = translate(text, table, encodeCharacter)
  return /^[\w.~ ]/.test(text) ? encoded : encoded.slice(1)
}

/** The anchor for the name of a method or attribute. Its hyphens are encoded too, so that the method `-` has one. */
export function memberAnchorOf(name: string): string {
  return encode(name, MEMBER_TABLE)
}

/** The heading that a reference such as `What-27s+New` names. Only punctuation is decoded, since `-` is ambiguous. */
export function decodeAnchor(encoded: string): string {
  return decodeUrl(encoded.replaceAll('+', ' ').replace(/-(?=2[0-9A-F]|3[A-F]|40|5[B-E]|60|7[B-E])/g, '%'))
}

/** A heading as it is written after the `@` of a reference. */
export const encodeAnchor = (text: string): string => encode(text, LEGACY_TABLE)

/** The headings that such a reference may name, the likelier first. The `-2A` of `Step-2A` only looks like an encoded `*`. */
export function headingsNamedBy(written: string): string[] {
  return [decodeAnchor(written), written.replaceAll('+', ' ')]
}

function legacyAnchorOf(text: string): string {
  return `label-${encodeAnchor(text)}`
}

/** The ids of a class's section. */
export function sectionAnchors(title: string): { id: string; legacyId: string } {
  return { id: anchorOf(title), legacyId: encode(title, LEGACY_TABLE) }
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

interface HeadingIds {
  heading: Heading
  id: string
  legacyId: string
}

/** Each heading of a document, with the ids that HTML gives it. */
export function headingIds(document: Document): HeadingIds[] {
  const ids = new UniqueIds()
  const headings: HeadingIds[] = []
  walk(document, (heading) => {
    if (heading.type !== 'heading') return
    const { id, legacyId } = anchorsOf(heading.children)
    headings.push({ heading, id: ids.claim(id), legacyId: ids.claim(legacyId) })
  })
  return headings
}

/** The id that GitHub gives a heading with this text. Unlike RDoc, it keeps underscores. */
export function githubAnchorOf(text: string): string {
  return text.split('_').map(slugOf).join('_')
}

/** The same headings, each also with the id that it has on GitHub. */
export function githubHeadingIds(document: Document): (HeadingIds & { githubId: string })[] {
  const githubIds = new UniqueIds()
  return headingIds(document).map((ids) => ({
    ...ids,
    githubId: githubIds.claim(githubAnchorOf(textOf(ids.heading).trim())),
  }))
}

/** A match cannot run past the next `<`, so the search is linear. */
const START_TAG = /<[a-z][^<>]*>/gi
const ID_ATTRIBUTE = /\s(?:id|name)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/gi

/** The ids that a document's author has spelled out, in raw HTML or on an `rdoc-label:` link. */
export function explicitIds(document: Document): string[] {
  const ids: string[] = []
  walk(document, (node) => {
    if (node.type === 'link' && node.id !== undefined && !isFootnoteMark(node)) ids.push(node.id)
    if (node.type !== 'htmlBlock' && node.type !== 'htmlInline') return
    for (const tag of node.value.replace(/<!--[\s\S]*?(?:-->|$)/g, '').match(START_TAG) ?? [])
      for (const [, double, single, bare = ''] of tag.matchAll(ID_ATTRIBUTE)) ids.push(double ?? single ?? bare)
  })
  return ids
}

/** RDoc has no footnotes, so its authors make them from two links that point at each other. */
export function isFootnoteMark(node: Link): node is Link & { id: string } {
  return node.id?.startsWith('foot') === true
}

/** The ids of a document's footnotes, and of the marks that lead to them. */
export function footnoteIds(document: Document): string[] {
  const ids: string[] = []
  walk(document, (node) => {
    if (node.type === 'footnote') ids.push(`foottext-${node.number}`, `footmark-${node.number}`)
    else if (node.type === 'link' && isFootnoteMark(node)) ids.push(node.id)
  })
  return ids
}

/** Browsers take these for the top of any page. */
export const TOP_ANCHORS = ['', 'top']
