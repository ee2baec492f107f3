// Each file in suites/ is found by the hostile test and by bench/hostile.js. It may use top-level `await`, and exports:
//
//   families    { name: (size) => text }, where the text has about `size` characters
//   pipelines   { name: { read: (text) => result, writers?: { name: (result) => output } } }
//
// Every family of a suite goes through every pipeline of that suite. A step may be asynchronous, and may throw a
// MarkupError at a limit. What `read` gives to writers must be plain data.
import { readdirSync } from 'node:fs'

const folder = new URL('suites/', import.meta.url)

export const suiteNames = readdirSync(folder).map((file) => file.replace(/\.js$/, ''))

export function loadSuite(name) {
  return import(new URL(`${name}.js`, folder).href)
}
