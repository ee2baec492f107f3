import { type Block, githubAnchorOf, type Inline, type ListItem } from '@rdoc-markup/markup'
import {
  anchorOfMember,
  CONTENTS_PAGE,
  type Entry,
  hrefOfPath,
  INHERITED_TITLE,
  isModule,
  type ModuleEntry,
  NESTED_TITLE,
  type PageAnchors,
  type Section,
} from '@rdoc-markup/project'
import { badgesOf, callsOf, code, heading, literal, paragraph, relativesOf } from '@rdoc-markup/store'
import { sourceOf } from '../members.js'
import { markdownPath, type Site, type SiteFiles } from '../site.js'
import { llmsTxtOf } from './llms-txt.js'
import { anchor, MarkdownPage } from './markdown-page.js'

const anchored = (level: number, id: string, title: Inline): Block => ({
  type: 'heading',
  level,
  children: [anchor(id), title],
})

/** A heading gets an anchor only if Markdown would not give it the id by itself. */
const titled = (level: number, id: string, title: string): Block =>
  id === githubAnchorOf(title) ? heading(level, title) : anchored(level, id, literal(title))

function labelled(label: Inline[], items: Inline[]): Block {
  const listed = items.flatMap((item, index) => [literal(index > 0 ? ', ' : ' '), item])
  return { type: 'paragraph', children: [...label, ...listed] }
}

function bullets(blocks: Block[]): Block {
  const children = blocks.map((block): ListItem => ({ type: 'listItem', children: [block] }))
  return { type: 'list', kind: 'bullet', children }
}

function listing(page: MarkdownPage, entries: Entry[], nameOf: (entry: Entry) => Inline, anchors?: PageAnchors): Block {
  const lines = entries.map((entry) => {
    const [summary, ids = []] = [page.site.summaryOf(entry), anchors?.formerIdsOf(entry)]
    return paragraph(...ids.map(anchor), page.link(entry, nameOf(entry)), ...(summary ? [literal(`: ${summary}`)] : []))
  })
  return bullets(lines)
}

function usageOf(member: Entry): Block[] {
  const { kind, shortName, value, document } = member
  const calls = callsOf(member).join('\n')
  const declaration =
    kind === 'method' || (kind === 'attribute' && calls !== shortName) ? calls : value && `${shortName} = ${value}`
  const types = document.signatures.join('\n')
  return [
    ...(declaration ? [{ type: 'verbatim', language: 'ruby', value: declaration } as const] : []),
    ...(types ? [{ type: 'verbatim', language: 'rbs', value: types } as const] : []),
  ]
}

function sourceBlocks(site: Site, member: Entry): Block[] {
  const source = sourceOf(site.model, member)
  if (source?.url) return [paragraph({ type: 'link', url: source.url, children: [literal('Source')] })]
  const folded = source && site.foldedCodeOf(member)
  if (!folded) return []
  return [
    { type: 'htmlBlock', value: '<details><summary>Source</summary>' },
    { type: 'verbatim', ...folded },
    { type: 'htmlBlock', value: '</details>' },
  ]
}

function badgeBlocks(entry: Entry): Block[] {
  const badges = badgesOf(entry).join(', ')
  return badges ? [paragraph({ type: 'emphasis', children: [literal(badges)] })] : []
}

function addMember(page: MarkdownPage, member: Entry, level: number): void {
  const { site } = page
  page.add([anchored(level, anchorOfMember(member), code(member.shortName)), ...badgeBlocks(member)])
  page.add(usageOf(member), member.context)
  page.addProse(member.texts, member, level + 1)
  const notes = relativesOf(member).map(({ words, names }) => {
    return labelled(
      [literal(words)],
      names.map(([name, full]) => page.link(site.project.lookup(full), code(name))),
    )
  })
  page.add([...notes, ...sourceBlocks(site, member)])
}

function addModule(page: MarkdownPage, module: ModuleEntry): void {
  const { map } = page.site
  const { relations, mixins, nested, parts, inherited } = map.classPage(module)
  const links = (names: readonly string[]): Inline[] => names.map((name) => page.link(page.typeNamed(name), code(name)))
  const ownHeading = (title: string, section?: Section): Block =>
    titled(section ? 3 : 2, page.anchors.ofHeading(title, section), title)
  const outer = map.outerModules(module).at(-1)
  const facts = [...(outer ? [['Inside', [outer.name]] as const] : []), ...relations, ...map.heirsOf(module)].map(
    ([relation, names]) => labelled([literal(relation)], links(names)),
  )
  page.add([
    titled(1, page.anchors.of(module).id, `${module.kind} ${module.name}`),
    ...badgeBlocks(module),
    ...(facts.length > 0 ? [bullets(facts)] : []),
  ])
  page.addProse(module.texts, module, 2)
  for (const { names, mixin } of mixins) {
    page.add([labelled([literal('About')], links(names))])
    page.addProse(mixin.comments, module, 3)
  }
  if (nested.length > 0)
    page.add([ownHeading(NESTED_TITLE), listing(page, nested, ({ name }) => code(name), page.anchors)])
  for (const { section, groups } of parts) {
    if (section) page.add([anchored(2, page.anchors.of(section).id, literal(section.title))])
    page.addProse(section?.comments ?? [], module, 3)
    for (const { title, members } of groups) {
      page.add([ownHeading(title, section)])
      for (const member of members) addMember(page, member, section ? 4 : 3)
    }
  }
  const rows = inherited.map(([ancestor, members]) => {
    const label = [literal('From '), page.link(ancestor, code(ancestor.name)), literal(':')]
    return labelled(
      label,
      Array.from(members, ([name, member]) => page.link(member, code(name))),
    )
  })
  if (rows.length > 0) page.add([ownHeading(INHERITED_TITLE), bullets(rows)])
}

async function addContents(page: MarkdownPage): Promise<void> {
  page.add([heading(1, await page.site.title())])
  for (const { title, id, entries, nameOf } of await page.site.contents())
    page.add([
      titled(2, id, title),
      listing(page, entries, (entry) => (isModule(entry) ? code : literal)(nameOf(entry))),
    ])
}

export async function markdownFiles(site: Site): Promise<SiteFiles> {
  const prism = site.options.highlight === false ? undefined : site.tools.prism()
  const files: SiteFiles = new Map()
  for (const [path, entry] of site.map.pages) {
    const page = new MarkdownPage(site, path, prism)
    if (!entry) await addContents(page)
    else if (isModule(entry)) addModule(page, entry)
    else page.addProse(entry.comments, entry)
    const contents: Inline = {
      type: 'link',
      url: hrefOfPath(CONTENTS_PAGE, path),
      children: [literal('All pages and classes')],
    }
    if (entry) page.add([{ type: 'rule' }, paragraph(contents)])
    files.set(markdownPath(path), new TextEncoder().encode(page.text))
  }
  if (site.options.llmsTxt) files.set('llms.txt', new TextEncoder().encode(await llmsTxtOf(site)))
  return files
}
