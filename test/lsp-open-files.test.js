// How the language server weighs the editor's text against the disk.
import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { Editor } from './support/editor.js'
import { folderWith } from './support/files.js'

const POT = '# Needs Kiln#fire.\nclass Pot; end\n'
const kiln = (comment) => `class Kiln\n  # ${comment}\n  def fire; end\nend\n`
const eventually = (read) => expect.poll(read, { timeout: 20_000 })

async function editorIn(root) {
  const editor = new Editor(root, { env: { HOME: folderWith() } })
  onTestFinished(() => editor.process.kill())
  await editor.start()
  return editor
}

async function editorWith(files) {
  const editor = await editorIn(folderWith({ '.rdoc_options': '', 'pot.rb': POT, ...files }))
  await editor.edit('pot.rb')
  return editor
}

const hoverIn = async (editor, path = 'pot.rb', mark = 'Kiln#f') =>
  (await editor.ask('hover', path, mark))?.contents.value

/** Writes files, and ends when the server has read them. */
async function save(editor, files) {
  for (const [path, content] of Object.entries(files)) writeFileSync(join(editor.root, path), content)
  const changes = Object.keys(files).map((path) => ({ uri: editor.uriOf(path), type: 2 }))
  editor.notify('workspace/didChangeWatchedFiles', { changes })
  await hoverIn(editor)
}

describe('text that is closed without saving is forgotten', () => {
  const SETTINGS = { '.rdoc_options': 'title: Pots\n' }
  const INCLUDER = { 'kiln.rb': kiln(':include: a.rdoc') }

  test.for([
    ['a source, after a change of settings', { 'kiln.rb': kiln('Saved.') }, 'kiln.rb', kiln('Typed.'), SETTINGS],
    [
      'a source that has changed on disk',
      { 'kiln.rb': kiln('Old.') },
      'kiln.rb',
      kiln('Typed.'),
      { 'kiln.rb': kiln('Saved.') },
    ],
    ['an included page', { ...INCLUDER, 'a.rdoc': 'Saved.' }, 'a.rdoc', 'Typed.', SETTINGS],
    [
      'a page that a page includes',
      { ...INCLUDER, 'a.rdoc': ':include: b.rdoc', 'b.rdoc': 'Saved.' },
      'b.rdoc',
      'Typed.',
      SETTINGS,
    ],
  ])('in %s', async ([, files, path, text, saved]) => {
    const editor = await editorWith(files)
    await editor.edit(path, text)
    await save(editor, saved)
    expect(await hoverIn(editor)).toContain('Typed.')
    editor.close(path)
    expect(await hoverIn(editor)).toContain('Saved.')
  })

  test('in an included page that cannot be read from disk', async () => {
    const editor = await editorWith({ ...INCLUDER, 'a.rdoc': '\0\0\0' })
    await editor.edit('a.rdoc', 'Typed.')
    expect(await hoverIn(editor)).toContain('Typed.')
    editor.close('a.rdoc')
    expect(await hoverIn(editor)).not.toContain('Typed.')
  })
})

describe('an open file that is not UTF-8 keeps its letters', () => {
  const [LATIN, CODING] = ['encoding: ISO-8859-1\n', '# coding: iso-8859-1\n']
  const INCLUDER = { 'kiln.rb': kiln(':include: a.rdoc') }

  test.for([
    ['a source, by the settings', LATIN, 'kiln.rb', kiln('Größe')],
    ['a source, by its comment', '', 'kiln.rb', `${CODING}\n${kiln('Größe')}`],
    ['an included page, by the settings', LATIN, 'a.rdoc', 'Größe\n', INCLUDER],
    ['an included page, by its comment', '', 'a.rdoc', `${CODING}Größe\n`, INCLUDER],
    ['a page', LATIN, 'a.rdoc', 'Größe\n', { 'pot.rb': '# {Kiln#fire}[rdoc-ref:a.rdoc]\nclass Pot; end\n' }],
  ])('in %s', async ([, settings, path, text, others]) => {
    const editor = await editorWith({ '.rdoc_options': settings, [path]: Buffer.from(text, 'latin1'), ...others })
    await editor.edit(path, text)
    expect(await hoverIn(editor)).toContain('Größe')
    await save(editor, { '.rdoc_options': `${settings}title: Pots\n` })
    expect(await hoverIn(editor)).toContain('Größe')
    editor.close(path)
    expect(await hoverIn(editor)).toContain('Größe')
  })
})

describe('after a byte-order mark, the first line', () => {
  const files = { 'kiln.rb': kiln('Fires.') }

  test.for([
    ['a.rb', '\ufeff# Use +wet hands+ on Kiln#fire.\nclass A; end\n'],
    ['a.c', '\ufeff/* Use +wet hands+ on Kiln#fire. */\nvoid Init_a(void) { c = rb_define_class("A", rb_cObject); }\n'],
    ['a.rdoc', '\ufeffUse +wet hands+ on Kiln#fire.\n'],
  ])('has exact ranges in %s', async ([path, text]) => {
    const editor = await editorWith(files)
    const uri = editor.uriOf(path)
    const [warning] = await editor.edit(path, text)
    const hover = await editor.ask('hover', path, 'Kiln#f')
    const use = (await editor.ask('references', path, 'Kiln#f', { context: {} })).find((each) => each.uri === uri)
    expect([warning, hover, use].map(({ range }) => editor.describe({ uri, range }))).toEqual(
      ['+wet hands+', 'Kiln#fire', 'Kiln#fire'].map((marked) => `${path}:1 ${marked}`),
    )
    const [{ edit }] = await editor.ask('codeAction', path, 'wet', { context: { diagnostics: [] } })
    expect(editor.textWith(path, edit.changes[uri])).toBe(text.replace('+wet hands+', '<tt>wet hands</tt>'))
  })

  test('has its code, its tags and its heading', async () => {
    const editor = await editorWith(files)
    const marked = (path, range) => editor.describe({ uri: editor.uriOf(path), range })
    await editor.edit('a.rb', '\ufeffKiln.new\n')
    expect(marked('a.rb', (await editor.ask('hover', 'a.rb', 'Ki')).range)).toBe('a.rb:1 Kiln')
    await editor.edit('a.rb', '\ufeff# @return [Kiln]\ndef a; end\n')
    expect(marked('a.rb', (await editor.ask('hover', 'a.rb', 'Ki')).range)).toBe('a.rb:1 Kiln')
    expect((await editor.ask('completion', 'a.rb', '@ret')).items).toMatchObject([{ label: 'return' }])
    await editor.edit('a.rdoc', '\ufeff= Steps\n')
    expect(marked('a.rdoc', (await editor.ask('documentSymbol', 'a.rdoc'))[0].range)).toBe('a.rdoc:1 = Steps')
  })
})

describe("when the project's folder is gone", () => {
  const FILES = { 'shop/a.gemspec': '', 'shop/lib/pot.rb': POT, 'other/kiln.rb': kiln('Foreign.') }

  test.for([
    ['is the folder of the editor', 'shop', 'lib/new.rb'],
    ['lies outside the folder of the editor', 'empty', '../shop/lib/new.rb'],
  ])('and %s, the folder above it is not read', async ([, folder, path]) => {
    const home = folderWith({ ...FILES, 'empty/a.gemspec': '' })
    const editor = await editorIn(join(home, folder))
    rmSync(join(home, 'shop'), { recursive: true })
    await editor.edit(path, POT)
    expect([await hoverIn(editor, path), editor.messages]).toEqual([undefined, []])
  })

  test('its files are forgotten until it is back, also below another project', async () => {
    const home = folderWith({ ...FILES, 'all.gemspec': '', 'shop/lib/kiln.rb': kiln('Own.') })
    const editor = await editorIn(join(home, 'shop'))
    await editor.edit('lib/pot.rb')
    expect(await hoverIn(editor, 'lib/pot.rb')).toContain('Own.')
    renameSync(editor.root, join(home, 'moved'))
    await eventually(() => hoverIn(editor, 'lib/pot.rb')).toBeUndefined()
    await editor.edit('lib/new.rb', POT)
    expect(await hoverIn(editor, 'lib/new.rb')).toBeUndefined()
    mkdirSync(editor.root)
    writeFileSync(join(editor.root, 'kiln.rb'), kiln('Back.'))
    await editor.edit('lib/new.rb', POT)
    expect([await hoverIn(editor, 'lib/new.rb'), editor.messages]).toEqual([expect.stringContaining('Back.'), []])
  })
})
