import { type Block, type Inline, type ListItem, sectionAnchors } from '@rdoc-markup/markup'
import { nodePrism } from '@rdoc-markup/node/prism'
import type { Entry, ModuleEntry } from '@rdoc-markup/project'
import { code, heading, literal, paragraph } from '@rdoc-markup/store'
import { anchorOfMember, CONTENTS_PAGE, hrefOfPath, isModule } from '../addresses.js'
import { callsOf } from '../calls.js'
import { foldedCodeOf, sourceOf } from '../member-code.js'
import { aliasesOf, badgesOf, inheritedBy, partsOf, relationsOf } from '../outline.js'
import type { SiteFiles } from '../output/folder.js'
import type { Site } from '../site.js'
import { summaryOf } from '../summary.js'
import { anchor, MarkdownPage, markdownPath } from './markdown-page.js'

const anchored = (level: number, id: string, title: Inline): Block => ({
  type: 'heading',
  level,
  children: [anchor(id), title],
})

function labelled(label: Inline[], items: Inline[]): Block {
  const listed = items.flatMap((item, index) => [literal(index > 0 ? ', ' : ' '), item])
  return { type: 'paragraph', children: [...label, ...listed] }
}

function bullets(blocks: Block[]): Block {
  const children = blocks.map((block): ListItem => ({ type: 'listItem', children: [block] }))
  return { type: 'list', kind: 'bullet', children }
}

function listing(page: MarkdownPage, title: string, entries: Entry[], nameOf: (entry: Entry) => Inline): Block[] {
  const lines = entries.map((entry) => {
    const summary = summaryOf(entry)
    return paragraph(page.link(entry, nameOf(entry)), ...(summary ? [literal(`: ${summary}`)] : []))
  })
  return entries.length > 0 ? [heading(2, title), bullets(lines)] : []
}

function usageOf(member: Entry): Block[] {
  const { kind, shortName, value, document } = member
  const declaration = kind === 'method' ? callsOf(member).join('\n') : value && `${shortName} = ${value}`
  const types = document.signatures.join('\n')
  return [
    ...(declaration ? [{ type: 'verbatim', language: 'ruby', value: declaration } as const] : []),
    ...(types ? [{ type: 'verbatim', language: 'rbs', value: types } as const] : []),
  ]
}

function sourceBlocks(site: Site, member: Entry): Block[] {
  const source = sourceOf(site, member)
  if (source?.url) return [paragraph({ type: 'link', url: source.url, children: [literal('Source')] })]
  const folded = source && foldedCodeOf(site, member)
  if (!folded) return []
  return [
    { type: 'htmlBlock', value: '<details><summary>Source</summary>' },
    { type: 'verbatim', ...folded },
    { type: 'htmlBlock', value: '</details>' },
  ]
}

function addMember(page: MarkdownPage, member: Entry, level: number): void {
  const { site } = page
  const badges = badgesOf(member).join(', ')
  page.add([
    anchored(level, anchorOfMember(member), code(member.shortName)),
    ...(badges ? [paragraph({ type: 'emphasis', children: [literal(badges)] })] : []),
  ])
  page.add(usageOf(member), member.context)
  page.addProse(member.comments, member, level + 1)
  const aliases = aliasesOf(site, member).map(({ words, names }) => {
    return labelled(
      [literal(words)],
      names.map(({ name, entry }) => page.link(entry, code(name))),
    )
  })
  page.add([...aliases, ...sourceBlocks(site, member)])
}

function addModule(page: MarkdownPage, module: ModuleEntry): void {
  const { site } = page
  const outer = site.outerModules(module).at(-1)
  const relations = [...(outer ? [['Inside', [outer.name]] as const] : []), ...relationsOf(site, module)]
  const facts = relations.map(([relation, names]) => {
    return labelled(
      [literal(relation)],
      names.map((name) => page.link(site.module(name), code(name))),
    )
  })
  page.add([heading(1, `${module.kind} ${module.name}`), ...(facts.length > 0 ? [bullets(facts)] : [])])
  page.addProse(module.comments, module, 2)
  page.add(listing(page, 'Classes and modules', site.modulesIn(module), ({ name }) => code(name)))
  for (const { section, groups } of partsOf(module)) {
    const level = section ? 3 : 2
    if (section) page.add([anchored(2, sectionAnchors(section.title).id, literal(section.title))])
    page.addProse(section?.comments ?? [], module, 3)
    for (const { title, members } of groups) {
      page.add([heading(level, title)])
      for (const member of members) addMember(page, member, level + 1)
    }
  }
  const inherited = inheritedBy(site, module).map(([ancestor, members]) => {
    const label = [literal('From '), page.link(ancestor, code(ancestor.name)), literal(':')]
    return labelled(
      label,
      Array.from(members, ([name, member]) => page.link(member, code(name))),
    )
  })
  if (inherited.length > 0) page.add([heading(2, 'Inherited methods'), bullets(inherited)])
}

async function addContents(page: MarkdownPage): Promise<void> {
  const { site } = page
  const titles = await site.documentTitles()
  page.add([
    heading(1, await site.title()),
    ...listing(page, 'Pages', site.documents, (entry) => literal(titles.get(entry) ?? entry.name)),
    ...listing(page, 'Classes and modules', site.modules, ({ name }) => code(name)),
  ])
}

export async function markdownFiles(site: Site): Promise<SiteFiles> {
  const prism = site.options.highlight === false ? undefined : await nodePrism()
  const files: SiteFiles = new Map()
  for (const [path, entry] of site.pages) {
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
    files.set(markdownPath(path), Buffer.from(page.text))
  }
  return files
}
