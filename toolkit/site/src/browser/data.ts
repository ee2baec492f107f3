// What a site tells its script. Each part is a script itself, because a page from file:// may not fetch.

/** A line of the navigation. A folder has no `url`. */
export interface TreeNode {
  label: string
  url?: string
  children?: TreeNode[]
}

/** An entry. Its `ancestors` are the indexes of those that hand a member down to it. */
export type NameRow = [name: string, kind: string, url: string, summary: string, weight: number, ancestors?: number[]]

/** The words of an entry, by the index of its name, from its start or from one heading to the next. */
export type TextRow = [entry: number, text: string, heading?: string, anchor?: string]

export interface SiteData {
  navigation: { title: string; nodes: TreeNode[] }[]
  search: NameRow[]
  text: TextRow[]
}

/** The folder of a site's own scripts and styles. */
export const ASSET_FOLDER = 'rdoc-markup'

export const dataPath = (name: keyof SiteData): string => `${ASSET_FOLDER}/${name}.js`

/** The global variable that the script sets. */
export const dataVariable = (name: keyof SiteData): string => `rdocMarkup_${name}`

/** The live site sends this to the document when it has replaced the page's content. */
export const UPDATE_EVENT = 'site-update'
