export type { SiteOptions } from './options.js'
export { type WrittenSite, writeSite } from './write-site.js'
