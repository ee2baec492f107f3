// What a site tells its script. Each part is a script itself, because a page from file:// may not fetch.

/** A line of the navigation. A folder has no `url`. */
export interface TreeNode {
  label: string
  url?: string
  children?: TreeNode[]
}

export type SearchRow = [name: string, kind: string, url: string, summary: string]

export interface SiteData {
  navigation: { title: string; nodes: TreeNode[] }[]
  search: SearchRow[]
}

/** The folder of a site's own scripts and styles. */
export const ASSET_FOLDER = 'rdoc-markup'

export const dataPath = (name: keyof SiteData): string => `${ASSET_FOLDER}/${name}.js`

/** The global variable that the script sets. */
export const dataVariable = (name: keyof SiteData): string => `rdocMarkup_${name}`

/** The live site sends this to the document when it has replaced the page's content. */
export const UPDATE_EVENT = 'site-update'
