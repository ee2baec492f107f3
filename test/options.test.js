import { join } from 'node:path'
import * as lib from 'rdoc-markup'
import { createFileReader, readDocument } from 'rdoc-markup/node'
import { expect, test } from 'vitest'
import { folderWith } from './support/files.js'

function fixesFor(call) {
  const warnings = []
  call((warning) => warnings.push(warning))
  return warnings.filter(({ code }) => code === 'unknown-option').map(({ fix }) => fix)
}

const formatters = { ...lib }
const store = lib.Store.fromJSON({ modules: [] })

test.each([
  ['ToHtml', { typograhy: false }, 'typography'],
  ['ToHtml', { signature: true }, 'signatures'],
  ['ToHtmlCrossref', { store, show_hash: true }, 'showHash'],
  ['ToHtmlSnippet', { charaters: 5 }, 'characters'],
  ['ToText', { widht: 5 }, 'width'],
  ['ToAnsi', { colours: 256 }, 'colors'],
  ['ToRdoc', { Width: 5 }, 'width'],
  ['ToMarkdown', { codeLangauge: 'ruby' }, 'codeLanguage'],
  ['ToTableOfContents', { dept: 1 }, 'depth'],
])('%s warns once of %j', (name, options, meant) => {
  const fixes = fixesFor((onWarning) => {
    const formatter = new formatters[name]({ ...options, onWarning })
    formatter.convert('a')
    formatter.convert('b')
  })
  expect(fixes).toEqual([`Write ${meant}`])
})

test('parse, convert and readDocument warn of a misspelt option', () => {
  const file = join(folderWith({ 'a.rdoc': 'a' }), 'a.rdoc')
  expect(fixesFor((onWarning) => lib.parse('a', { formt: 'markdown', onWarning }))).toEqual(['Write format'])
  expect(fixesFor((onWarning) => lib.convert('a', new lib.ToHtml({ pip: true }), { tab_width: 2, onWarning }))).toEqual(
    ['Write tabWidth', 'Write pipe'],
  )
  expect(fixesFor((onWarning) => readDocument(file, { encodng: 'utf-8', lenint: true, onWarning }))).toEqual([
    'Write encoding',
    'Write lenient',
  ])
})

test('so do a theme and a file reader', () => {
  expect(fixesFor((onWarning) => new lib.ToAnsi({ theme: { heding1: {} }, onWarning }))).toEqual(['Write heading1'])
  expect(fixesFor((onWarning) => createFileReader({ includePaths: [], onWarning }))).toEqual(['Write includePath'])
})

test("a subclass's own options, and those of another formatter, pass in silence", () => {
  expect(
    fixesFor((onWarning) => new lib.ToHtml({ type: 'a', siteName: 'b', width: 5, onWarning }).convert('a')),
  ).toEqual([])
})
