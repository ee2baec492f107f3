// A project's root, its .rdoc_options, and the options that do the same.
import { join } from 'node:path'
import { Markup } from 'rdoc-markup'
import { readProject } from 'rdoc-markup/project'
import { describe, expect, test } from 'vitest'
import { printed, start } from './support/command.js'
import { folderWith } from './support/files.js'
import { htmlOf, readFiles } from './support/project.js'
import { siteOf } from './support/site.js'

describe.concurrent('.rdoc_options', () => {
  test("exclude takes Ruby's anchors and POSIX classes", async (context) => {
    const files = { '.rdoc_options': "exclude: ['\\Aa[[:digit:]]\\.md\\z']", 'a1.md': 'A', 'ab.md': 'B', 'ba1.md': 'C' }
    expect((await readProject(['.'], { root: folderWith(files, context) })).names()).toEqual(['ab.md', 'ba1.md'])
  })

  test('rdoc_include cannot name a folder outside the project, but --include can', async (context) => {
    const files = { 'out/part': 'Found', 'gem/.rdoc_options': 'rdoc_include: [../out]', 'gem/a.rdoc': ':include: part' }
    const cwd = join(folderWith(files, context), 'gem')
    expect((await start(['a.rdoc'], { cwd })).stdout).not.toContain('Found')
    expect((await start(['a.rdoc', '--include', '../out'], { cwd })).stdout).toContain('Found')
  })
})

test('markup holds for unknown endings while plain pages stay RDoc, and the option format holds for both', async () => {
  const pages = { LICENSE: '*a*', 'b.txt': '*a*', 'c.page': '*a*' }
  const cwd = folderWith({ '.rdoc_options': 'markup: markdown', ...pages })
  const shown = await Promise.all(Object.keys(pages).map((path) => printed([path], { cwd })))
  expect(shown.map((html) => /<(em|strong)>/.exec(html)[1])).toEqual(['strong', 'strong', 'em'])
  const project = await readFiles(pages, Object.keys(pages), { format: 'markdown' })
  expect(project.pages().map(({ comments }) => comments[0].format)).toEqual(Array(3).fill('markdown'))
})

test('.rdoc_options sets the visibility, the width of a tab and how names are linked', async () => {
  const site = await siteOf({
    '.rdoc_options':
      'visibility: private\ntab_width: 3\nshow_hash: true\nhyperlink_all: true\nautolink_excluded_words: [B]\nwebcvs: https://e.org/%s',
    'a.rb': '# See #one, two and B here.\nclass A\n  def one; end\n  private def two; end\nend\nclass B; end',
    'a.rdoc': 'Code:\n\n  a\n  b\t\t)',
  })
  for (const part of ['<code>#one</code>', '#method-i-two"><code>two</code></a> and B here', 'https://e.org/a.rb'])
    expect(site.read('A.html')).toContain(part)
  expect(site.read('a_rdoc.html')).toMatch(/b {6}\)/)
})

test.for([
  ['encoding', 'koi8-r', Buffer.from('\xc4\xc1', 'latin1'), 'да'],
  ['tabWidth', 2, 'Code:\n\n    a\n    b\t)', /b {1,2}\)/],
  ['lenient', true, '`a b`', '<code>a b</code>'],
  ['markup', new Markup().addHtml('no', 'strike'), '<no>a</no>', '<del>a</del>'],
])('readProject reads pages and comments with the option %s', async ([name, value, text, shown]) => {
  const comment = Buffer.from(text).toString('latin1').replace(/^/gm, '#       ')
  const files = { 'a.rdoc': text, 'a.rb': Buffer.from(`${comment}\nclass A; end\n`, 'latin1') }
  const [plain, project] = [await readFiles(files), await readFiles(files, ['.'], { [name]: value })]
  for (const entry of ['a.rdoc', 'A']) {
    expect(htmlOf(project, entry)).toMatch(shown)
    expect(htmlOf(plain, entry)).not.toMatch(shown)
  }
})

test.for([
  ['showHash', 'show_hash', true],
  ['hyperlinkAll', 'hyperlink_all', true],
  ['excludedWords', 'autolink_excluded_words', ['M']],
  ['staticPaths', 'static_path', ['own.css']],
  ['stylesheets', 'template_stylesheets', ['own.css']],
  ['canonicalRoot', 'canonical_root', 'https://e.org/'],
  ['footer', 'footer_content', { More: { Home: 'index.html' } }],
  ['embedMixins', 'embed_mixins', true],
  ['webcvs', 'webcvs', 'https://e.org/%s'],
  ['pageDir', 'page_dir', 'doc'],
])('the option %s does what the key %s does', async ([option, key, value]) => {
  const ruby = 'module M; def mixed; end; end\n# See #one, one and M here.\nclass A; include M; def one; end; end'
  const bytesOf = async (more, reading) => {
    const site = await siteOf({ 'a.rb': ruby, 'own.css': '', 'doc/a.md': '', README: '', ...more }, { reading })
    return site.read('.rdoc-markup-site')
  }
  const withOption = await bytesOf({}, { [option]: value })
  expect(withOption).toBe(await bytesOf({ '.rdoc_options': `${key}: ${JSON.stringify(value)}` }))
  expect(withOption).not.toBe(await bytesOf())
})

test.for(['.rdoc_options', '.yardopts', 'a.gemspec', '.git/HEAD'])('%s above marks the root', async (mark) => {
  const cwd = join(folderWith({ [mark]: '', 'a.rb': 'class Above; end', 'doc/a.rdoc': 'rdoc-ref:Above' }), 'doc')
  expect(await start(['--check', 'a.rdoc'], { cwd })).toMatchObject({ stdout: '', status: 0 })
})

test('a gem inside another project keeps its own encoding, tab width and include path', async () => {
  const project = await readFiles({
    '.rdoc_options': 'encoding: utf-8\ntab_width: 8',
    'gem/.rdoc_options': 'encoding: koi8-r\ntab_width: 2\nrdoc_include: [parts]',
    'gem/a.rdoc': Buffer.from('\xc4\xc1\n\n  a\n  b\t)\n\n:include: b.inc', 'latin1'),
    'gem/parts/b.inc': 'Included',
  })
  expect(htmlOf(project, 'gem/a.rdoc')).toMatch(/да.*b \).*Included/s)
})
