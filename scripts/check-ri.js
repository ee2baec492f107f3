// Renders every entry of an ri folder as HTML, ANSI and Markdown. It fails on the first that cannot be.
import { readdirSync } from 'node:fs'
import { dirname, sep } from 'node:path'
import { convert, ToAnsi, ToHtmlCrossref, ToMarkdown } from 'rdoc-markup'
import { loadRi } from 'rdoc-markup/node'

const folder = process.argv[2]
const store = loadRi(folder)
for (const name of store.names()) {
  if (!store.lookup(name)) throw new Error(`${name} is listed, but not found`)
}

const entries = store.entries()
for (const entry of entries) {
  for (const Formatter of [ToHtmlCrossref, ToAnsi, ToMarkdown]) {
    convert(entry.document, new Formatter({ store, context: entry.context, signatures: true }))
  }
}

// Every file is one entry, but for the index and the copies that RDoc stores under each alias of a class.
const isUnderAlias = (file) => {
  const name = dirname(file).replaceAll(sep, '::')
  return store.module(name) !== undefined && store.resolve(name).name !== name
}
const files = readdirSync(folder, { recursive: true }).filter(
  (file) => file.endsWith('.ri') && file !== 'cache.ri' && !isUnderAlias(file),
)
const stored = new Set(entries.filter(({ kind }) => kind !== 'constant').map(({ url }) => url))
if (stored.size !== files.length)
  throw new Error(`${stored.size} entries have a file, but there are ${files.length} files`)
console.log(`Rendered all ${entries.length} ri entries`)
