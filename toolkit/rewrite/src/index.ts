// A plan is worked out before anything is written. `plan-migration.ts` settles which pages are renamed, `source-file.ts`
// and `page.ts` convert one file, and `convert-passage.ts` writes one text with `markdown/` and reads it back.
// `verify.ts` then holds the whole new file against the old, and `links.ts` points it at the renamed pages.
export { MEND_FIRST } from './convert-passage.js'
export { followLinks } from './links.js'
export type { Plan } from './plan.js'
export { formatted, planFormatting } from './plan-format.js'
export { planMigration } from './plan-migration.js'
export { type RewriteOptions, rewriteText } from './rewrite.js'
