import { type Entry, hrefOf, type ModuleEntry } from '@rdoc-markup/project'
import { dataVariable, type SearchRow, type SiteData, type TreeNode } from '../browser/data.js'
import type { Site } from '../site.js'

const MOST_LOOSE_PAGES = 12

function moduleNodes(site: Site, outer: ModuleEntry | undefined): TreeNode[] {
  return site.map.modulesIn(outer).map((module) => {
    const children = moduleNodes(site, module)
    const label = outer ? module.name.slice(outer.name.length + 2) : module.name
    return { label, url: hrefOf(module, ''), ...(children.length > 0 && { children }) }
  })
}

/** The documents in their folders: the main page, the others, and then the folders. */
async function documentNodes(site: Site): Promise<TreeNode[]> {
  const titles = await site.documentTitles()
  const top: TreeNode[] = []
  const folders = new Map([['', top]])
  const folderAt = (path: string): TreeNode[] => {
    const known = folders.get(path)
    if (known) return known
    const slash = path.lastIndexOf('/')
    const children: TreeNode[] = []
    folderAt(path.slice(0, Math.max(0, slash))).push({ label: path.slice(slash + 1), children })
    folders.set(path, children)
    return children
  }
  const depthOf = (page: Entry): number => (page === site.project.mainPage ? 0 : page.name.split('/').length)
  for (const page of site.map.documents.toSorted((first, second) => depthOf(first) - depthOf(second))) {
    const folder = depthOf(page) === 0 ? '' : page.name.slice(0, Math.max(0, page.name.lastIndexOf('/')))
    folderAt(folder).push({
      label: depthOf(page) === 0 ? 'Overview' : (titles.get(page) ?? page.name),
      url: hrefOf(page, ''),
    })
  }
  return withOnlyFolderOpened(top)
}

/** A lone `doc` folder with a few guides would only be one more click. */
function withOnlyFolderOpened(nodes: TreeNode[]): TreeNode[] {
  const [only, ...others] = nodes.filter(({ children }) => children)
  if (!only?.children || others.length > 0 || only.children.length > MOST_LOOSE_PAGES) return nodes
  return [...nodes.filter((node) => node !== only), ...only.children]
}

async function navigationOf(site: Site): Promise<SiteData['navigation']> {
  return [
    { title: 'Pages', nodes: await documentNodes(site) },
    { title: 'Classes and modules', nodes: moduleNodes(site, undefined) },
  ].filter(({ nodes }) => nodes.length > 0)
}

async function searchRowsOf(site: Site): Promise<SearchRow[]> {
  const titles = await site.documentTitles()
  const entries = [...site.map.documents, ...site.map.modules.flatMap((module) => [module, ...module.members])]
  return entries.map((entry) => [titles.get(entry) ?? entry.name, entry.kind, hrefOf(entry, ''), site.summaryOf(entry)])
}

/** The script that hands one part of the data to a page. It is ASCII, so it reads the same in any encoding. */
export async function dataScript(site: Site, name: keyof SiteData): Promise<string> {
  const data = await (name === 'search' ? searchRowsOf(site) : navigationOf(site))
  const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
  return `window.${dataVariable(name)} = ${JSON.stringify(data).replace(/[<\x7f-\uffff]/g, escaped)}\n`
}
