import type { FilterXSS, IFilterXSSOptions } from 'xss'

/** Stands in for to-html's `sanitizer.ts` in the command's build. Most runs meet no raw HTML, and need not load it. */
export function createFilter(options: IFilterXSSOptions): FilterXSS {
  const Filter: typeof FilterXSS = require('xss/lib/xss.js')
  return new Filter(options)
}
