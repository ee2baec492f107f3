export { type SiteOptions, type WrittenSite, writeSite } from '@rdoc-markup/site'
