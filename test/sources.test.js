// Each file in sources/ is prose with examples in it: one or more files, and then the outline of their documentation.
//
//   ···· cart.rb
//   the file
//   ····
//   a line for each warning, entry and section
//   ····
import { readdirSync, readFileSync } from 'node:fs'
import { convert, ToText } from 'rdoc-markup'
import { readProject } from 'rdoc-markup/project'
import { describe, expect, test } from 'vitest'
import { folderWith } from './support/files.js'

const EXAMPLE = /^(···· .*?)^····\n(.*?)^····$/gms

function textOf({ children }) {
  const text = convert({ type: 'document', children, directives: [], signatures: [] }, new ToText())
  return text.trim() === '' ? '' : `: ${text.trim().replace(/\s+/g, ' ')}`
}

function linesOf(entry) {
  const { kind, name, parameters = '', superclass, visibility, document, sections = [] } = entry
  const fields = {
    visibility: visibility === 'public' ? undefined : visibility,
    ...Object.fromEntries(
      ['prepends', 'includes', 'extends', 'access', 'aliasOf', 'aliases', 'yields', 'section', 'callsSuper'].map(
        (key) => [key, entry[key]],
      ),
    ),
    value: entry.file.endsWith('.c') ? entry.value : undefined,
    'call-seq': document.directives.find(({ name }) => name === 'call-seq')?.value,
    types: document.signatures,
  }
  const notes = Object.entries(fields)
    .filter(([, value]) => (Array.isArray(value) ? value.length > 0 : value !== undefined))
    .map(([key, value]) => ` [${key} ${value}]`)
  return [
    `${kind} ${name}${parameters}${superclass ? ` < ${superclass}` : ''}${notes.join('')}${textOf(document)}`,
    ...sections.map((section) => `section ${section.title}${textOf(section.document)}`),
  ]
}

async function outlineOf(files) {
  const warnings = []
  const onWarning = ({ file, code, position }) => warnings.push(`warning ${file}:${position.start.line} ${code}`)
  const project = await readProject(['.'], { root: folderWith(files), onWarning })
  const entries = project.entries().flatMap(linesOf)
  return `${[...warnings, ...entries].join('\n')}\n`
}

describe.each(readdirSync('test/sources'))('%s', (name) => {
  const text = readFileSync(`test/sources/${name}`, 'utf8')
  const examples = [...text.matchAll(EXAMPLE)]
  test('has only whole examples', () => expect(examples.length * 2).toBe(text.match(/^····$/gm).length))
  for (const { 1: input, 2: expected, index } of examples) {
    const files = Array.from(input.matchAll(/^···· (.*)\n([^·]*)/gm), ([, path, content]) => [path, content])
    test(`line ${text.slice(0, index).split('\n').length}`, async () => {
      expect(await outlineOf(Object.fromEntries(files))).toBe(expected)
      const fromWindows = files.map(([path, content]) => [path, `\ufeff${content.replaceAll('\n', '\r\n')}`])
      expect(await outlineOf(Object.fromEntries(fromWindows))).toBe(expected)
    })
  }
})
