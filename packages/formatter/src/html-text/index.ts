export { blocksOfHtml } from './blocks.js'
export { shownImages } from './images.js'
export { textOfHtml, withoutHtml } from './inlines.js'
export { linkedUrls, withLinksChanged } from './links.js'
