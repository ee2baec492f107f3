import {
  type Entry,
  INHERITED_TITLE,
  type ModuleEntry,
  type ModulePage,
  NESTED_TITLE,
  type Section,
  sourceUrl,
} from '@rdoc-markup/project'
import type { Part } from '@rdoc-markup/store'
import { listing } from './contents-page.js'
import { badgesHtml, legacyAnchor } from './marks.js'
import { memberHtml } from './member.js'
import type { Page } from './page.js'
import { breakable, type Hole, type Html, html, joined } from './template.js'

/** More names than this in one row of facts are folded away. */
const MOST_SHOWN_NAMES = 6

/** The name as seen from inside `outer`. */
const nameIn = (outer: ModuleEntry | undefined, { name }: ModuleEntry): string =>
  outer ? name.slice(outer.name.length + 2) : name

function titleOf(page: Page, module: ModuleEntry): Html {
  const outer = page.site.map.outerModules(module)
  const trail = outer.map((each, index) => html`${page.link(each, nameIn(outer[index - 1], each))}::<wbr>`)
  const anchors = page.anchors.of(module)
  return html`${outer.length > 0 && html`<p class="trail">${trail}</p>\n`}${legacyAnchor(anchors.legacyId)}
<h1 id="${anchors.id}">${breakable(nameIn(outer.at(-1), module))} <span class="badge">${module.kind}</span>${badgesHtml(module, ' ')}</h1>\n`
}

const moduleLink = (page: Page, name: string): Html => page.link(page.typeNamed(name), breakable(name))

function factsOf(page: Page, { module, relations }: ModulePage): Html {
  const { project, files: read } = page.site.model
  const row = (term: string, items: Hole[], noun: string, separator = ', '): Html => {
    const all = joined(items, separator)
    const isLong = items.length > MOST_SHOWN_NAMES
    return html`<dt>${term}</dt><dd>${isLong ? html`<details><summary>${items.length} ${noun}</summary>${all}</details>` : all}</dd>\n`
  }
  const rows = [...relations, ...page.site.map.heirsOf(module)].map(([term, names]) => {
    const links = names.map((name) => moduleLink(page, name))
    return term === 'Inherits'
      ? row(term, links, 'classes', ' < ')
      : row(term, links, term === 'Subclasses' ? 'classes' : term.endsWith(' by') ? 'classes and modules' : 'modules')
  })
  // A namespace is opened by every file, and a list of them would grow with the project.
  const described = (module.comments.length > 0 ? module.comments : [module]).map((each) => read.of(each).path)
  const files = [...new Set(described)].map((file) => {
    const url = sourceUrl(project.settings.webcvs, file)
    return url ? html`<a href="${url}">${breakable(file)}</a>` : breakable(file)
  })
  return html`<dl class="facts">\n${rows}${row('Defined in', files, 'files')}</dl>\n`
}

function ownHeading(page: Page, title: string, section?: Section): Html {
  return page.heading(section ? 3 : 2, title, page.anchors.ofHeading(title, section))
}

function mixinsHtml(page: Page, { module, mixins }: ModulePage): Hole {
  const rows = mixins.map(({ names, mixin }) => {
    const links = joined(
      names.map((name) => moduleLink(page, name)),
      ', ',
    )
    return html`<dt>${links}</dt><dd>${page.prose(mixin.comments, module, 3)}</dd>\n`
  })
  return rows.length > 0 && html`<dl>\n${rows}</dl>\n`
}

function partHtml(page: Page, module: ModuleEntry, { section, groups }: Part<Entry, Section>): Hole {
  return [
    section && [
      legacyAnchor(page.anchors.of(section).legacyId),
      page.heading(2, section.title, page.anchors.of(section).id),
      page.prose(section.comments, module, 3),
    ],
    groups.map(({ title, members }) => [
      ownHeading(page, title, section),
      members.map((member) => memberHtml(page, member, section ? 4 : 3)),
    ]),
  ]
}

function inheritedHtml(page: Page, { inherited }: ModulePage): Hole {
  const rows = inherited.map(([ancestor, members]) => {
    const links = Array.from(members, ([name, member]) => page.link(member, name))
    return html`<dt>From ${page.link(ancestor, breakable(ancestor.name))}</dt><dd>${joined(links, ' ')}</dd>\n`
  })
  return rows.length > 0 && [ownHeading(page, INHERITED_TITLE), html`<dl class="inherited">\n${rows}</dl>\n`]
}

export function modulePage(page: Page, module: ModuleEntry): Hole {
  const outline = page.site.map.classPage(module)
  const { nested, parts } = outline
  return [
    titleOf(page, module),
    factsOf(page, outline),
    page.prose(module.texts, module, 2),
    mixinsHtml(page, outline),
    nested.length > 0 && [
      ownHeading(page, NESTED_TITLE),
      listing(
        page,
        nested,
        (inner) => nameIn(module, inner),
        (inner) => page.anchors.formerIdsOf(inner).map(legacyAnchor),
      ),
    ],
    parts.map((part) => partHtml(page, module, part)),
    inheritedHtml(page, outline),
  ]
}
