import { type Entry, hrefOf, type ModuleEntry } from '@rdoc-markup/project'
import { dataVariable, type SiteData, type TreeNode } from '../browser/data.js'
import type { Site } from '../site.js'
import { searchDataOf } from './search-data.js'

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

/** The names and the text are worked out together. */
const searchData = new WeakMap<Site, ReturnType<typeof searchDataOf>>()

/** The script that hands one part of the data to a page. It is ASCII, so it reads the same in any encoding. */
export async function dataScript(site: Site, name: keyof SiteData): Promise<string> {
  if (name !== 'navigation' && !searchData.has(site)) searchData.set(site, searchDataOf(site))
  const data = name === 'navigation' ? await navigationOf(site) : (await searchData.get(site))?.[name]
  const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
  return `window.${dataVariable(name)} = ${JSON.stringify(data).replace(/[<\x7f-\uffff]/g, escaped)}\n`
}
