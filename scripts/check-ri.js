// Renders every entry of an ri folder as HTML, ANSI and Markdown. It fails on the first that cannot be.
import { readdirSync } from 'node:fs'
import { convert, ToAnsi, ToHtmlCrossref, ToMarkdown } from 'rdoc-markup'
import { loadRi } from 'rdoc-markup/node'

const folder = process.argv[2]
const store = loadRi(folder)
const entries = new Set()
for (const name of store.names()) {
  const entry = store.lookup(name)
  if (!entry) throw new Error(`${name} is listed, but not found`)
  for (const Formatter of [ToHtmlCrossref, ToAnsi, ToMarkdown]) {
    convert(entry.document, new Formatter({ store, context: entry.context, signatures: true }))
  }
  entries.add(`${entry.kind} ${entry.name}`)
}

// Every file but the index is one entry.
const files = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.ri')).length - 1
if (entries.size !== files) throw new Error(`${entries.size} entries were rendered, but there are ${files} files`)
console.log(`Rendered all ${entries.size} ri entries`)
