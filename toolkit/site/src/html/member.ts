import { tagsIn } from '@rdoc-markup/formatter'
import { anchorOfMember, type Entry } from '@rdoc-markup/project'
import { callsOf, fitsBesideName, relativesOf, splitAtResult } from '@rdoc-markup/store'
import { sourceOf } from '../members.js'
import { badgesHtml, legacyAnchor } from './marks.js'
import type { Page } from './page.js'
import { type Hole, type Html, html, joined } from './template.js'

/** Where a method's name stands in a line such as `cart.add(item) -> cart`, or -1. */
function nameIndexIn(call: string, name: string): number {
  const start = /^[\w:]+(?:\.|::|#)/.exec(call)?.[0].length ?? 0
  return call.startsWith(name, start) && !/[\w?!]/.test(call.charAt(start + name.length)) ? start : -1
}

function callHtml(page: Page, call: string, member: Entry): Html {
  const [use, result] = splitAtResult(call)
  const start = nameIndexIn(use, member.shortName)
  const link = (label: Hole): Html => html`<a href="#${anchorOfMember(member)}"><b>${label}</b></a>`
  const named =
    start < 0 ? link(use) : [use.slice(0, start), link(member.shortName), use.slice(start + member.shortName.length)]
  return html`<span>${named}${result && html` <i>→ ${tagsIn(member.document.children).length > 0 ? page.result(result, member) : result}</i>`}</span>`
}

function signatureOf(page: Page, member: Entry): Hole {
  const { value, shortName } = member
  if (!value || !fitsBesideName(value))
    return joined(
      callsOf(member).map((call) => callHtml(page, call, member)),
      '\n',
    )
  return html`<span><a href="#${anchorOfMember(member)}"><b>${shortName}</b></a> <i>=</i> ${value}</span>`
}

function codeOf(page: Page, member: Entry): Html | undefined {
  const source = sourceOf(page.site.model, member)
  const label = source ? html`Source <small>${source.path}:${source.line}</small>` : 'Value'
  if (source?.url) return html`<p class="note source"><a href="${source.url}">${label}</a></p>\n`
  const code = page.site.foldedCodeOf(member)
  const shown = code && (page.colours?.highlight(code)?.html ?? code.value)
  return code && html`<details class="source"><summary>${label}</summary><pre>${shown}</pre></details>\n`
}

/** A constant, attribute or method, under a heading of this level. */
export function memberHtml(page: Page, member: Entry, level: number): Html {
  const id = anchorOfMember(member)
  page.landmarks.push({ level, text: member.shortName, id })
  const notes = relativesOf(member).map(({ words, names }) => {
    const links = names.map(([name, full]) => page.link(page.site.project.lookup(full), html`<code>${name}</code>`))
    return html`<p class="note">${words} ${joined(links, ', ')}.</p>\n`
  })
  return html`<section class="member" id="${id}">${page.anchors.formerIdsOf(member).map(legacyAnchor)}
<header><div><h${level}>${signatureOf(page, member)}</h${level}>${page.types(member)}</div>${badgesHtml(member)}</header>
<div>${page.prose(member.texts, member, level + 1)}${notes}${codeOf(page, member)}</div>
</section>
`
}
