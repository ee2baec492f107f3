// Three previews share `patch.ts`, which changes only the elements that differ: `bind.ts` for a user's own page, `follow/` for
// a served file, and `playground/`, which renders and highlights in workers.
export { bindWith, type Preview, type PreviewOptions } from './bind.js'
