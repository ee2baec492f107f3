// node bench/editor.js FOLDER
// Times the language server on a project: warnings after an edit, a hover, and its memory over many edits.
import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { Editor } from '../test/support/editor.js'
import { projectAtHand } from './projects.js'

const EDITS = 1000
const REFERENCE = /^ *# .*?\b[A-Z]\w+::[A-Z]\w+/m

async function timed(times, work) {
  const started = performance.now()
  await work()
  times.push(performance.now() - started)
}

function show(name, times) {
  const [median, slow] = [0.5, 0.95].map((share) => times.toSorted((a, b) => a - b)[Math.floor(times.length * share)])
  console.log(`${name.padEnd(38)}${median.toFixed(1).padStart(6)} ms     95% within ${slow.toFixed(0)} ms`)
}

const megabytesOf = ({ pid }) => Math.round(Number(execFileSync('ps', ['-o', 'rss=', '-p', String(pid)])) / 1000)

/** It edits the tenth largest file that has a reference, which is a long one and yet no freak. */
export async function inEditor(folder = projectAtHand()) {
  const files = readdirSync(folder, { recursive: true })
    .filter((path) => path.endsWith('.rb'))
    .map((path) => [path, readFileSync(join(folder, path), 'utf8')])
    .filter(([, text]) => REFERENCE.test(text))
    .sort(([, first], [, second]) => second.length - first.length)
  const [path, text] = files[9] ?? files.at(-1)
  const [mark] = REFERENCE.exec(text)
  console.log(`\nThe language server, on ${path} (${(text.length / 1000).toFixed(0)} kB)`)
  const editor = new Editor(resolve(folder))
  await editor.start()
  const [opening, edits, hovers, sizes] = [[], [], [], []]
  await timed(opening, () => editor.edit(path, text))
  for (let edit = 1; edit <= EDITS; edit++) {
    await timed(edits, () => editor.edit(path, text.replace(mark, `${mark} and #gone${edit}`)))
    await timed(hovers, () => editor.ask('hover', path, mark, {}, 1))
    if (edit % (EDITS / 5) === 0) sizes.push(megabytesOf(editor.process))
  }
  editor.process.kill()
  show('the first warnings', opening)
  show('warnings after an edit', edits)
  show('a hover', hovers)
  console.log(`memory after each ${EDITS / 5} edits: ${sizes.join(', ')} MB`)
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await inEditor(process.argv[2])
