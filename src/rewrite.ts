export { type RewriteOptions, rewrite } from '@rdoc-markup/rewrite'
