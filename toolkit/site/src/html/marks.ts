// What stands beside a name.
import type { Entry } from '@rdoc-markup/project'
import { badgesOf } from '@rdoc-markup/store'
import { type Html, html } from './template.js'

export const legacyAnchor = (id: string): Html => html`<span id="${id}" class="legacy-anchor"></span>`

export function badgesHtml(entry: Entry, gap = ''): Html[] {
  return badgesOf(entry).map(
    (badge) => html`${gap}<span class="badge${badge === 'deprecated' && ' deprecated'}">${badge}</span>`,
  )
}
