import { ownerAnchors } from '@rdoc-markup/formatter/crossref'
import { anchorOf, sectionAnchors } from '@rdoc-markup/markup'
import type { ModuleEntry, Section } from '@rdoc-markup/project'
import { anchorOfMember, sourceUrl } from '../addresses.js'
import { type Group, inheritedBy, partsOf, relationsOf } from '../outline.js'
import { listing } from './contents-page.js'
import { memberHtml } from './member.js'
import type { Page } from './page.js'
import { breakable, type Hole, type Html, html, joined } from './template.js'

/** More names than this in one row of facts are folded away. */
const MOST_SHOWN_NAMES = 6

const legacyAnchor = (id: string | undefined): Hole => id && html`<span id="${id}" class="legacy-anchor"></span>`

/** The name as seen from inside `outer`. */
const nameIn = (outer: ModuleEntry | undefined, { name }: ModuleEntry): string =>
  outer ? name.slice(outer.name.length + 2) : name

function titleOf(page: Page, module: ModuleEntry): Html {
  const outer = page.site.outerModules(module)
  const trail = outer.map((each, index) => html`${page.link(each, nameIn(outer[index - 1], each))}::<wbr>`)
  const anchors = ownerAnchors(module)
  return html`${outer.length > 0 && html`<p class="trail">${trail}</p>\n`}${legacyAnchor(anchors?.legacyId)}
<h1 id="${page.ids.claim(anchors?.id ?? '')}">${breakable(nameIn(outer.at(-1), module))} <span class="badge">${module.kind}</span></h1>\n`
}

function factsOf(page: Page, module: ModuleEntry): Html {
  const row = (term: string, items: Hole[], noun: string, separator = ', '): Html => {
    const all = joined(items, separator)
    const isLong = items.length > MOST_SHOWN_NAMES
    return html`<dt>${term}</dt><dd>${isLong ? html`<details><summary>${items.length} ${noun}</summary>${all}</details>` : all}</dd>\n`
  }
  const relations = relationsOf(page.site, module).map(([term, names]) => {
    const links = names.map((name) => page.link(page.site.module(name), breakable(name)))
    return term === 'Inherits' ? row(term, links, 'classes', ' < ') : row(term, links, 'modules')
  })
  // A namespace is opened by every file, and a list of them would grow with the project.
  const described = new Set(module.comments.map(({ file }) => file))
  const files = [...(described.size > 0 ? described : [module.file])].map((file) => {
    const url = sourceUrl(page.site.project.settings.webcvs, file)
    return url ? html`<a href="${url}">${breakable(file)}</a>` : breakable(file)
  })
  return html`<dl class="facts">\n${relations}${row('Defined in', files, 'files')}</dl>\n`
}

function ownHeading(page: Page, level: number, title: string, within = ''): Html {
  return page.heading(level, title, page.ids.claim(anchorOf(`${within} ${title}`.trim())))
}

function groupsHtml(page: Page, groups: Group[], section: Section | undefined): Hole {
  const level = section ? 3 : 2
  return groups.map(({ title, members }) => [
    ownHeading(page, level, title, section?.title),
    members.map((member) => memberHtml(page, member, level + 1)),
  ])
}

function nestedHtml(page: Page, module: ModuleEntry): Hole {
  const nested = page.site.modulesIn(module)
  if (nested.length === 0) return undefined
  return [ownHeading(page, 2, 'Classes and modules'), listing(page, nested, (inner) => nameIn(module, inner))]
}

function inheritedHtml(page: Page, module: ModuleEntry): Hole {
  const inherited = inheritedBy(page.site, module)
  if (inherited.length === 0) return undefined
  const rows = inherited.map(([ancestor, members]) => {
    const links = Array.from(members, ([name, member]) => page.link(member, name))
    return html`<dt>From ${page.link(ancestor, breakable(ancestor.name))}</dt><dd>${joined(links, ' ')}</dd>\n`
  })
  return [ownHeading(page, 2, 'Inherited methods'), html`<dl class="inherited">\n${rows}</dl>\n`]
}

export function modulePage(page: Page, module: ModuleEntry): Hole {
  // Other pages link to these ids, so no heading may take one first.
  for (const member of module.members) page.ids.claim(anchorOfMember(member))
  const sectionIds = new Map(
    module.sections.map((section) => [section, page.ids.claim(sectionAnchors(section.title).id)]),
  )
  const sectionHead = (section: Section): Hole => [
    legacyAnchor(page.ids.claim(sectionAnchors(section.title).legacyId)),
    page.heading(2, section.title, sectionIds.get(section) ?? ''),
    page.prose(section.comments, module, 3),
  ]
  return [
    titleOf(page, module),
    factsOf(page, module),
    page.prose(module.comments, module, 2),
    nestedHtml(page, module),
    partsOf(module).map(({ section, groups }) => [section && sectionHead(section), groupsHtml(page, groups, section)]),
    inheritedHtml(page, module),
  ]
}
