#!/usr/bin/env node
// @ts-expect-error Node 20 does not have it, and neither do its types.
import { enableCompileCache } from 'node:module'

// Node 22 and later keep compiled code between runs, for whatever is loaded after this call.
enableCompileCache?.()
import('./main.js').then(({ run }) => run(process.argv.slice(2)))
