import type { FilterXSS, IFilterXSSOptions } from 'xss'
import Filter from 'xss/lib/xss.js'

/** The command swaps this module for one that loads the library on first use. */
export function createFilter(options: IFilterXSSOptions): FilterXSS {
  return new Filter(options)
}
