export { rewrite } from '@rdoc-markup/node/rewrite'
export type { RewriteOptions } from '@rdoc-markup/rewrite'
