import type { Resolver } from '@rdoc-markup/formatter/crossref'
import type { ProjectWarning } from '@rdoc-markup/project'

/** The options of `writeSite`. The title, the main page and the like are settings of the project. */
export interface SiteOptions {
  /** `'html'` by default. */
  to?: 'html' | 'markdown' | undefined
  /** `false` leaves code plain. */
  highlight?: boolean | undefined
  /** `false` leaves quotes, dashes and dots as typed. */
  typography?: boolean | undefined
  /** Lets any URL and any raw HTML through. Only for a project that you trust. */
  unsafe?: boolean | undefined
  /** Also writes each page as Markdown, and their index `llms.txt`. */
  llmsTxt?: boolean | undefined
  /** The names of another project, which are linked to its site at `baseUrl`. */
  store?: Resolver | undefined
  baseUrl?: string | undefined
  /** Receives dead references, missing images and names that clash. */
  onWarning?: ((warning: ProjectWarning) => void) | undefined
}
