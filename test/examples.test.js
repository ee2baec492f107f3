// The scripts and samples in examples/.
import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { readDocument } from 'rdoc-markup/node'
import { visit } from 'unist-util-visit'
import { expect, test } from 'vitest'
import { run } from './support/command.js'
import { folderWith } from './support/files.js'

test('the tour is shown in colour, and has every kind of block, list and style of RDoc', () => {
  const { tour } = JSON.parse(readFileSync('package.json', 'utf8')).scripts
  expect(run(tour.split(' ').slice(2))).toMatchObject({ status: 0, stdout: expect.stringContaining('\x1b[') })
  const kinds = new Set()
  visit(readDocument('examples/tour.rdoc'), ({ kind, type }) => void kinds.add(kind ?? type))
  const all =
    'paragraph heading verbatim rule blockQuote bullet number lowerAlpha upperAlpha label note strong emphasis code strike lineBreak link image'
  expect(all.split(' ').filter((kind) => !kinds.has(kind))).toEqual([])
})

test('the example script builds the site of the larder', () => {
  const cwd = folderWith()
  const printed = execFileSync(process.execPath, [resolve('examples/build-site.js')], { cwd, encoding: 'utf8' })
  const [, first] = /Open (.*)/.exec(printed)
  expect(readFileSync(first, 'utf8')).toContain('Larder')
  expect(readdirSync(join(cwd, 'larder-site/Larder'))).toContain('Shelf.html')
})
