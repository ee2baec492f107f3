import type { Reference } from '@rdoc-markup/formatter/crossref'
import { type Block, createDocument, type Document, nearestWord } from '@rdoc-markup/markup'
import { entryPage } from '../entry-page.js'
import { pageReference } from '../names.js'
import { nearestNames } from '../nearest-names.js'
import { heading, joinBlocks, nameList } from '../page-parts.js'
import type { Hit, Library } from './library.js'
import { findCompletions, findExactly, findPages } from './search.js'

/** The page to show, or else the part of the name that is unknown and what it may be a slip for. */
export type Answer = { document: Document; context: string | undefined } | { unknown: string; suggestions: string[] }

/** How a name is looked up and shown. */
export interface AnswerOptions {
  /** The module from which names are looked for. */
  context?: string | undefined
  /** As for `entryPage`. */
  listReferences?: boolean | undefined
}

/** `rake:README`, or `rake:` for all its pages. */
const PAGE_QUERY = /^([\w.-]+):(?!:)(.*)$/s

/** A gem that only nests its own classes in a module has a record of that module, with nothing in it. */
function saysSomething({ entry, shelf }: Hit): boolean {
  const module = entry.name === entry.context ? shelf.store.nameSource.module(entry.name) : undefined
  if (!module || entry.document.children.length > 0) return true
  const { includes, constants, methods, attributes, extends: extended = [] } = module
  return [includes, constants, methods, attributes, extended].some((list) => list.length > 0)
}

function hitsFor(library: Library, reference: Reference): Hit[] {
  const hits = library.hitsFor(reference)
  return hits.some(saysSomething) ? hits.filter(saysSomething) : hits.slice(0, 1)
}

function show(hits: readonly Hit[], { listReferences }: AnswerOptions): Answer | undefined {
  const pages = hits.map(({ entry, shelf }) => entryPage(entry, shelf.store, { origin: shelf.origin, listReferences }))
  const [first] = pages
  if (!first) return undefined
  const { children } = joinBlocks(pages.flatMap((page): Block[][] => [[{ type: 'rule' }], page.children]).slice(1))
  const contexts = new Set(hits.map(({ entry }) => entry.context))
  return { document: { ...first, children }, context: contexts.size === 1 ? hits[0]?.entry.context : undefined }
}

function list(title: string, names: readonly string[]): Answer {
  return { document: createDocument([heading(1, title), ...nameList(names.toSorted())]), context: undefined }
}

function answerPage(library: Library, source: string, typed: string, options: AnswerOptions): Answer {
  const shelf = library.shelves.find(({ names }) => names.includes(source))
  if (!shelf) {
    const near = nearestWord(
      source,
      library.shelves.flatMap(({ names }) => names),
    )
    return { unknown: source, suggestions: near === undefined ? [] : [`${near}:${typed}`] }
  }
  const { pages, mainPage } = shelf.store.nameSource
  if (typed === '') return list(pages.length > 0 ? `Pages in ${source}` : `${source} has no pages`, pages)
  const [page, ...others] = findPages(pages, typed)
  if (page !== undefined && others.length > 0) return list(`Pages in ${source} like ${typed}`, [page, ...others])
  const entry =
    page === undefined
      ? shelf.store.lookup(typed, options.context)
      : shelf.store.entryFor(pageReference(page, mainPage))
  return (
    (entry && show([{ entry, shelf }], options)) ?? {
      unknown: `${source}:${typed}`,
      suggestions: nearestNames(typed, pages).map((near) => `${source}:${near}`),
    }
  )
}

/** What ri would answer: every entry of that name, the one that it is short for, or a list of those that it may be. */
export function answer(library: Library, typed: string, options: AnswerOptions = {}): Answer {
  const [, source, page = ''] = PAGE_QUERY.exec(typed) ?? []
  if (source !== undefined) return answerPage(library, source, page, options)
  const exact = findExactly(library, typed, options.context)
  const references = exact.length > 0 ? exact : findCompletions(library, typed, options.context)
  if (exact.length === 0 && references.length > 1)
    return list(
      `Names like ${typed}`,
      references.map(({ name }) => name),
    )
  const hits = references.flatMap((reference) => hitsFor(library, reference))
  return (
    show(hits, options) ?? {
      unknown: typed,
      suggestions: nearestNames(typed, [...new Set(library.shelves.flatMap(({ store }) => store.names()))]),
    }
  )
}
