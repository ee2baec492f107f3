import { fileURLToPath } from 'node:url'

/** The built browser files. The command's modules all lie in a folder beside them. */
export const BROWSER_FOLDER = fileURLToPath(new URL('../browser/', import.meta.url))
