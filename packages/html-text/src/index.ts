export { blocksOfHtml } from './blocks.js'
export { type ShownImage, shownImages } from './images.js'
export { textOfHtml, withoutHtml } from './inlines.js'
