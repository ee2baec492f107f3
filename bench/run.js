// pnpm bench [FOLDER] [--project FOLDER] [--only speed,processes,projects,yard,editor,scale,hostile]
import { cpus } from 'node:os'
import { parseArgs } from 'node:util'
import { loadCorpus, sizeOf } from './corpus.js'
import { inEditor } from './editor.js'
import { hostile } from './hostile.js'
import { processes } from './processes.js'
import { besideYard, projects } from './projects.js'
import { startRuby } from './ruby.js'
import { scale } from './scale.js'
import { throughput } from './throughput.js'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: 'string' }, project: { type: 'string' } },
})
const corpus = loadCorpus(positionals[0])
const ruby = await startRuby(corpus)
const describe = (texts, what) => `${texts.length} ${what} (${(sizeOf(texts) / 1000).toFixed(0)} kB)`

console.log(`Node ${process.version} on ${cpus().length} × ${cpus()[0]?.model}`)
console.log(
  ruby
    ? `RDoc ${ruby.version}`
    : 'Ruby is not installed, so there are no ratios to RDoc (Debian: apt-get install ruby)',
)
console.log(`${describe(corpus.pages, 'pages')} and ${describe(corpus.comments, 'comments')} from ${corpus.name}\n`)

const parts = {
  speed: throughput,
  processes,
  projects: () => projects(values.project),
  yard: () => besideYard(),
  editor: () => inEditor(values.project),
  scale,
  hostile,
}
for (const [name, run] of Object.entries(parts)) {
  if (values.only?.split(',').includes(name) ?? true) await run(corpus, ruby)
}
ruby?.stop()
