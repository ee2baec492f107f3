import type { RootContent } from 'mdast'
import { defListFromMarkdown } from 'mdast-util-definition-list'
import { fromMarkdown } from 'mdast-util-from-markdown'
import { gfmFromMarkdown } from 'mdast-util-gfm'
import { defList } from 'micromark-extension-definition-list'
import { gfm } from 'micromark-extension-gfm'
import type { Construct, ConstructRecord, Extension } from 'micromark-util-types'
import { inlineNoteFromMarkdown, inlineNoteSyntax } from './inline-note.js'

function without(constructs: ConstructRecord | undefined, name: string): ConstructRecord {
  const entries = Object.entries(constructs ?? {}).map(
    ([code, list]) =>
      [code, ([list ?? []].flat() as Construct[]).filter((construct) => construct.name !== name)] as const,
  )
  return Object.fromEntries(entries.filter(([, list]) => list.length > 0))
}

// Tables are tried on every line and e-mail addresses at every word, and RDoc's additions cost as much again.
// Each is left out for text that cannot hold it.
const GFM = gfm()
const TEXT_WITHOUT_EMAIL = without(GFM.text, 'emailAutolink')
const FLOW_WITHOUT_TABLES = without(GFM.flow, 'table')
const MDAST_EXTENSIONS = [gfmFromMarkdown(), defListFromMarkdown, inlineNoteFromMarkdown]

/** Reads CommonMark, GFM and RDoc's additions to mdast. */
export function parseBlocks(text: string, hooks: Extension[]): RootContent[] {
  const extensions: Extension[] = [
    {
      ...GFM,
      ...(!text.includes('@') && { text: TEXT_WITHOUT_EMAIL }),
      ...(!/-[ \t]?\||\|[ \t]*:?-|:-|-:|-[ \t]{2}/.test(text) && { flow: FLOW_WITHOUT_TABLES }),
    },
  ]
  if (/^[ >]*:[ \t]/m.test(text)) extensions.push(defList)
  if (text.includes('^[')) extensions.push(inlineNoteSyntax)
  return fromMarkdown(text, { extensions: [...extensions, ...hooks], mdastExtensions: MDAST_EXTENSIONS }).children
}
