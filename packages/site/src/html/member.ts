import type { Entry } from '@rdoc-markup/project'
import { languageOfPath } from '@rdoc-markup/source/language'
import { anchorOfMember } from '../addresses.js'
import { callsOf, nameIndexIn, splitAtResult } from '../calls.js'
import { flushLeft, sourceOf } from '../method-source.js'
import { aliasesOf, badgesOf } from '../outline.js'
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

function folded(page: Page, label: Hole, code: string, file: string): Html {
  const coloured = page.colours?.highlight(code, languageOfPath(file) ?? 'text')
  return html`<details class="source"><summary>${label}</summary><pre>${coloured?.html ?? code}</pre></details>\n`
}

function codeOf(page: Page, member: Entry): Html | undefined {
  if (member.value && !isShort(member.value)) return folded(page, 'Value', flushLeft(member.value), member.file)
  const source = sourceOf(page.site, member)
  if (!source) return undefined
  const { file, line, url, text } = source
  const label = html`Source <small>${file}:${line}</small>`
  return url ? html`<p class="note source"><a href="${url}">${label}</a></p>\n` : folded(page, label, text, file)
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
