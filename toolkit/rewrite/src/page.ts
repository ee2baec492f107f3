import { parse } from '@rdoc-markup/formats'
import { githubHeadingIds, type ParseOptions } from '@rdoc-markup/markup'
import { headerOf, readingOf } from '@rdoc-markup/project'
import type { Context } from './context.js'
import { asMarkdownAlready, type Conversion, convertPassage, refusal } from './convert-passage.js'
import { followLinks } from './links.js'
import { Passage } from './passage.js'

/** GitHub gives the headings of Markdown no `label-` ids, so links within the page take the id that it shares with RDoc. */
function withSharedAnchors(markdown: string, reading: ParseOptions): string {
  if (!markdown.includes('(#label-')) return markdown
  const shared = githubHeadingIds(parse(markdown, reading)).filter(({ id, githubId }) => id === githubId)
  const anchors = new Map(shared.map(({ id, legacyId }) => [`#${legacyId}`, `#${id}`]))
  return followLinks(markdown, reading, { link: (target) => anchors.get(target) })
}

function convertBody(text: string, context: Context): Conversion {
  const reading = { ...readingOf(context.workspace, context.file), directives: true }
  const passage = new Passage(text, reading)
  const { format, directives, lines, source } = passage.classified
  if (format === 'markdown') return { text, warnings: [] }
  if (directives.some(({ name }) => name === 'markup')) return refusal(`it asks for ${format} with :markup:`)
  const conversion = convertPassage(passage, context)
  const markdown = asMarkdownAlready({ text }, conversion.warnings)
  if (markdown) return { warnings: [markdown] }
  if (conversion.text !== undefined)
    return { ...conversion, text: withSharedAnchors(conversion.text, { ...reading, format: 'markdown' }) }
  const hidden = lines.find(({ kind }) => kind === 'hidden')
  if (!hidden) return { warnings: conversion.warnings.filter(({ code }) => code === 'not-migrated') }
  return refusal('it has a hidden part, which a Markdown page would show', source.span(hidden.start, hidden.end))
}

/** An RDoc page as Markdown. Its links to other pages still have their old targets. */
export function convertPage(context: Context): Conversion {
  const { text } = context.file
  const header = headerOf(text).typed
  if (/@markup /.test(header)) return refusal('it names its markup with @markup', undefined, 'Remove that line')
  // Blank lines take its place, so that warnings keep their line numbers.
  const blank = header.replace(/[^\r\n]/g, '')
  const { text: body, warnings } = convertBody(blank + text.slice(header.length), context)
  return { text: body === undefined ? undefined : header + body.slice(blank.length), warnings }
}
