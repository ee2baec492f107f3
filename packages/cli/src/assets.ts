import { join } from 'node:path'

/** The built browser files, from where the built command lies. */
export const BROWSER_FOLDER = join(__dirname, '../browser')
