// The scripts and samples in examples/.
import { execFileSync, spawnSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { readDocument } from 'rdoc-markup/node'
import { visit } from 'unist-util-visit'
import { describe, expect, test } from 'vitest'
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

describe('the gettext template', () => {
  const FILES = {
    'lib/cart.rb': `# Holds *things*.
class Cart
  # Is mixed in.
  include Enumerable

  # Adds one.
  # @param item [Item] what to add
  def add(item); end
  alias put add

  # Adds one.
  def push; end

  # :section: Paying
  # Has a section.
end
`,
    'a.md': '#\n\n## 1. Install\n\n> Quoted\n> twice.\n\n- Adds one.\n  - Nested\n\n```\ncode\n```\n',
    'b.rdoc': 'Say "größe" in C:\\dir.\n\nBell \x07, escape \x1b7, delete \x7f.\n\nEnd \x04 here.\n',
  }
  const template = () =>
    execFileSync(process.execPath, [resolve('examples/gettext.js'), folderWith(FILES)], { encoding: 'utf8' })

  test('has a header, and each paragraph and heading once, escaped and with its places', () => {
    const [header, ...entries] = template().trimEnd().split('\n\n')
    const entry = (message, ...places) =>
      `${places.map((place) => `#: ${place}\n`).join('')}msgid "${message}"\nmsgstr ""`
    expect(header).toMatch(/^msgid ""\nmsgstr ".*charset=UTF-8\\n.*"$/)
    expect(entries).toEqual([
      entry('Holds *things*.', 'lib/cart.rb:1'),
      entry('Has a section.', 'lib/cart.rb:15'),
      entry('Is mixed in.', 'lib/cart.rb:3'),
      entry('Adds one.', 'lib/cart.rb:6', 'lib/cart.rb:11', 'a.md:8'),
      entry('what to add', 'lib/cart.rb:7'),
      entry('1. Install', 'a.md:3'),
      entry('Quoted twice.', 'a.md:5'),
      entry('Nested', 'a.md:9'),
      entry('Say \\"größe\\" in C:\\\\dir.', 'b.rdoc:1'),
      entry('Bell \\007, escape \\0337, delete \\177.', 'b.rdoc:3'),
      entry('End \ufffd here.', 'b.rdoc:5'),
    ])
  })

  test.runIf(spawnSync('msgfmt', ['--version']).status === 0)('passes msgfmt --check', () => {
    const options = { input: template(), cwd: folderWith(), env: { PATH: process.env.PATH }, encoding: 'utf8' }
    expect(spawnSync('msgfmt', ['--check', '--statistics', '-'], options)).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('11 untranslated messages'),
    })
  })
})
