import type { RootContent } from 'mdast'
import { defListFromMarkdown } from 'mdast-util-definition-list'
import { fromMarkdown, type Extension as MdastExtension } from 'mdast-util-from-markdown'
import { gfmFromMarkdown } from 'mdast-util-gfm'
import { gfm } from 'micromark-extension-gfm'
import type { Construct, ConstructRecord, Extension } from 'micromark-util-types'
import { bracedLinkSyntax } from './braced-link.js'
import { definitionListSyntax } from './definition-list.js'
import { inlineNoteSyntax } from './inline-note.js'
import { marksFromMarkdown } from './marks.js'
import { rdocLinkFromMarkdown } from './rdoc-link.js'
import { suppressionSyntax } from './suppression.js'
import { withTasksInItemsOnly } from './tasks.js'
import { mayHaveLongParagraph, runJoiner } from './text-runs.js'
import { bareTargetSyntax, wordLinkSyntax } from './unbraced-links.js'

/** Something that CommonMark lacks. */
interface Addition {
  /** Matches every text that could hold it. */
  sign: RegExp
  syntax?: Extension | ((text: string) => Extension)
  mdast?: MdastExtension
}

const GFM = gfm()
const GFM_MDAST = gfmFromMarkdown()

/** The part of GFM's syntax that has these names. */
function gfmSyntax(...names: string[]): Extension {
  const named = (record: ConstructRecord = {}): ConstructRecord =>
    Object.fromEntries(
      Object.entries(record)
        .map(([code, list = []]): [string, Construct[]] => [
          code,
          [list].flat().filter(({ name = '' }) => names.includes(name)),
        ])
        .filter(([, list]) => list.length > 0),
    )
  return { document: named(GFM.document), flow: named(GFM.flow), text: named(GFM.text) }
}

/** The part of GFM's mdast extension that handles this token. */
function gfmMdast(token: string): MdastExtension {
  return GFM_MDAST.find(({ enter, exit }) => enter?.[token] ?? exit?.[token]) as MdastExtension
}

// Each addition is set up anew for each text, and some are tried on every line or word. For a short comment that
// costs more than the reading itself, so a text gets only those that it shows a sign of.
const ADDITIONS: Addition[] = [
  { sign: /[\w+.-]@[\w.-]/, syntax: gfmSyntax('emailAutolink') },
  { sign: /www\.|https?:/i, syntax: gfmSyntax('protocolAutolink', 'wwwAutolink') },
  // This searches the finished text for addresses again, so it also finds those spelled with escapes and entities.
  { sign: /www|http|\S@|&#|&commat;/i, mdast: gfmMdast('literalAutolink') },
  {
    sign: /\[\^/,
    syntax: gfmSyntax('gfmFootnoteDefinition', 'gfmFootnoteCall', 'gfmPotentialFootnoteCall'),
    mdast: gfmMdast('gfmFootnoteCall'),
  },
  {
    sign: /~/,
    syntax: { ...gfmSyntax('strikethrough'), insideSpan: GFM.insideSpan, attentionMarkers: GFM.attentionMarkers },
    mdast: gfmMdast('strikethrough'),
  },
  { sign: /-[ \t]?\||\|[ \t]*:?-|:-|-:|-[ \t]{2,}\|/, syntax: gfmSyntax('table'), mdast: gfmMdast('table') },
  {
    sign: /\[(?:[ xX]\]|[\t\n])/,
    syntax: gfmSyntax('tasklistCheck'),
    mdast: withTasksInItemsOnly(gfmMdast('taskListCheckValueChecked')),
  },
  { sign: /^[ \t>]*:[ \t]/m, syntax: definitionListSyntax, mdast: defListFromMarkdown },
  { sign: /\^\[/, syntax: inlineNoteSyntax, mdast: marksFromMarkdown },
  { sign: /\\[A-Za-z]/, syntax: suppressionSyntax, mdast: marksFromMarkdown },
  { sign: /\}\[/, syntax: bracedLinkSyntax, mdast: rdocLinkFromMarkdown },
  { sign: /\w\[(?:https?|rdoc-ref|link):/, syntax: wordLinkSyntax, mdast: rdocLinkFromMarkdown },
  { sign: /(?:rdoc-[a-z]+|link):\S/, syntax: bareTargetSyntax, mdast: rdocLinkFromMarkdown },
]

/** Extensions that only watch: those that go before every construct, and those that follow CommonMark's own. */
export interface Probes {
  before: Extension[]
  after: Extension[]
}

/** Reads CommonMark, GFM and RDoc's additions to mdast. */
export function parseBlocks(text: string, probes: Probes): RootContent[] {
  // micromark tries later extensions first, but earlier ones first among the constructs that are added `after`.
  const extensions = [...probes.after]
  const mdastExtensions: MdastExtension[] = []
  for (const { sign, syntax, mdast } of ADDITIONS) {
    if (!sign.test(text)) continue
    if (syntax) extensions.push(typeof syntax === 'function' ? syntax(text) : syntax)
    if (mdast) mdastExtensions.push(mdast)
  }
  extensions.push(...probes.before)
  if (mayHaveLongParagraph(text)) extensions.push(runJoiner)
  // micromark drops a byte-order mark at the start, but the start of a window is the middle of a document.
  const guarded = text.startsWith('\ufeff') ? `\ufeff${text}` : text
  return fromMarkdown(guarded, { extensions, mdastExtensions }).children
}
