export { type WrittenSite, writeSite } from '@rdoc-markup/node/write-site'
export type { SiteOptions } from '@rdoc-markup/site'
