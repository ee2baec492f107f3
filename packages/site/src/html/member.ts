import type { Entry } from '@rdoc-markup/project'
import { languageOfPath } from '@rdoc-markup/source/language'
import { anchorOfMember } from '../addresses.js'
import { callsOf, nameIndexIn, splitAtResult } from '../calls.js'
import { flushLeft, sourceOf } from '../method-source.js'
import { aliasesOf, badgesOf } from '../outline.js'
import type { Site } from '../site.js'
import type { Code } from './colours.js'
import type { Page } from './page.js'
import { type Hole, type Html, html, joined } from './template.js'

/** A longer value is folded below the description, as a method's source is. */
const LONGEST_SHOWN_VALUE = 60

function callHtml(call: string, member: Entry): Html {
  const [use, result] = splitAtResult(call)
  const start = nameIndexIn(use, member.shortName)
  const link = (label: Hole): Html => html`<a href="#${anchorOfMember(member)}"><b>${label}</b></a>`
  const named =
    start < 0 ? link(use) : [use.slice(0, start), link(member.shortName), use.slice(start + member.shortName.length)]
  return html`<span>${named}${result && html` <i>→ ${result}</i>`}</span>`
}

const isShort = (value: string): boolean => value.length <= LONGEST_SHOWN_VALUE && !value.includes('\n')

function signatureOf(member: Entry): Hole {
  const { value, shortName } = member
  if (!value || !isShort(value))
    return joined(
      callsOf(member).map((call) => callHtml(call, member)),
      '\n',
    )
  return html`<span><a href="#${anchorOfMember(member)}"><b>${shortName}</b></a> <i>=</i> ${value}</span>`
}

/** The code that is folded below a member: a constant's long value, or a method's source unless that is linked. */
export function foldedCodeOf(site: Site, member: Entry): Code | undefined {
  const source = sourceOf(site, member)
  const language = languageOfPath(source?.file ?? member.file)
  if (source) return source.url ? undefined : { value: source.text, language }
  return member.value && !isShort(member.value) ? { value: flushLeft(member.value), language } : undefined
}

function codeOf(page: Page, member: Entry): Html | undefined {
  const source = sourceOf(page.site, member)
  const label = source ? html`Source <small>${source.file}:${source.line}</small>` : 'Value'
  if (source?.url) return html`<p class="note source"><a href="${source.url}">${label}</a></p>\n`
  const code = foldedCodeOf(page.site, member)
  const shown = code && (page.colours?.highlight(code)?.html ?? code.value)
  return code && html`<details class="source"><summary>${label}</summary><pre>${shown}</pre></details>\n`
}

/** A constant, attribute or method, under a heading of this level. */
export function memberHtml(page: Page, member: Entry, level: number): Html {
  const id = anchorOfMember(member)
  page.landmarks.push({ level, text: member.shortName, id })
  const badges = badgesOf(member).map((badge) => html`<span class="badge">${badge}</span>`)
  const aliases = aliasesOf(page.site, member).map(({ words, names }) => {
    const links = names.map(({ name, entry }) => page.link(entry, html`<code>${name}</code>`))
    return html`<p class="note">${words} ${joined(links, ', ')}.</p>\n`
  })
  return html`<section class="member" id="${id}">
<header><div><h${level}>${signatureOf(member)}</h${level}>${page.types(member)}</div>${badges}</header>
<div>${page.prose(member.comments, member, level + 1)}${aliases}${codeOf(page, member)}</div>
</section>
`
}
