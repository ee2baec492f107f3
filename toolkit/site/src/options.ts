import type { Resolver } from '@rdoc-markup/formatter/crossref'
import { expectOneOf, expectOptional, expectType, warnOfMisspeltOptions } from '@rdoc-markup/markup'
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

const SWITCHES = ['highlight', 'typography', 'unsafe', 'llmsTxt'] as const

export function checkSiteOptions(options: SiteOptions): void {
  expectType('options', options, 'object')
  const message = 'A site takes no handlers. Add a pattern with the option plugins of readProject'
  if ('handlers' in options) (options as SiteOptions).onWarning?.({ file: '', code: 'invalid-option', message })
  if (options.to !== undefined) expectOneOf('options.to', options.to, ['html', 'markdown'])
  for (const name of SWITCHES) expectOptional(`options.${name}`, options[name], 'boolean')
  if ((options.store ?? options.baseUrl) !== undefined) {
    expectType('options.store.resolve', options.store?.resolve, 'function')
    expectType('options.baseUrl', options.baseUrl, 'string')
  }
  expectOptional('options.onWarning', options.onWarning, 'function')
  warnOfMisspeltOptions(options, ['to', ...SWITCHES, 'store', 'baseUrl', 'onWarning'], (warning) =>
    options.onWarning?.({ ...warning, file: '' }),
  )
}
