export { rdocParse, rdocRehype, rdocRemark, rdocStringify, remarkRdoc } from '@rdoc-markup/formats/unified'
