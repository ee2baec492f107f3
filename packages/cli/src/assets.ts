import { fileURLToPath } from 'node:url'

/** The built browser files. Every part of the built command lies in a folder beside them. */
export const BROWSER_FOLDER = fileURLToPath(new URL('../browser', import.meta.url))
