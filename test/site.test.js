import { readdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { runInNewContext } from 'node:vm'
import { convert, ToHtml } from 'rdoc-markup'
import { writeSite } from 'rdoc-markup/site'
import { describe, expect, test } from 'vitest'
import { run } from './support/command.js'
import { folderWith } from './support/files.js'
import { elementsOf, visibleText } from './support/html.js'
import { CART_SOURCE } from './support/project.js'
import { deadLinks, SAMPLE, siteOf } from './support/site.js'

const mainOf = (html) => /<main.*<\/main>/s.exec(html)[0]
const classPage = async (code, options) => mainOf((await siteOf({ 'a.rb': code }, options)).read('A.html'))
const codesOf = ({ warnings }) => warnings.map(({ code }) => code)

test("the sample's site has RDoc's addresses, no dead link, and the same bytes each time", async () => {
  const [site, again] = [await siteOf(SAMPLE), await siteOf(SAMPLE)]
  expect(site.files).toEqual(
    expect.arrayContaining(['index.html', 'README_md.html', 'guides/stocking_rdoc.html', 'table_of_contents.html']),
  )
  expect(site.valuesOf('Larder/Shelf.html', 'id')).toEqual(
    expect.arrayContaining([
      ...['class-larder-shelf', 'DEFAULT_CAPACITY', 'attribute-i-name', 'method-c-new', 'method-i-full-3F'],
      ...['class-larder-shelf-running-out-of-room', 'taking-stock'],
      ...['class-Larder::Shelf', 'class-Larder::Shelf-label-Running+out+of+room', 'Taking+stock'],
    ]),
  )
  expect([site.warnings, deadLinks(site)]).toEqual([[], []])
  expect(again.files.map(again.read)).toEqual(site.files.map(site.read))
})

describe('the page of a class', () => {
  test('shows how each member is used, with its types, aliases and source', async () => {
    const page = mainOf((await siteOf(SAMPLE)).read('Larder/Shelf.html'))
    const shown = [
      'Inherits Object Includes Enumerable Subclasses Larder::Fridge Defined in lib/larder/shelf.rb',
      'DEFAULT_CAPACITY = 12',
      'name String read only',
      'take(label) → jar or nil take { |jar| ... } → jar or nil',
      'each() { |jar| ... }',
      'Alias for add.',
      'Also aliased as <<.',
      'Taking stock These methods look at the jars',
      'def weight sum(&:grams) end',
    ]
    for (const text of shown) expect(visibleText(page)).toContain(text.replaceAll(' ', ''))
    expect(page).toContain('(<a href="Jar.html">Jar</a> jar)')
  })

  test('lists inherited methods by ancestor, without those that are replaced or not inherited', async () => {
    const page = await classPage(`
      module M; def mixed; end; def self.own; end; end
      class B; def mixed; end; def old; end; def kept; end; def self.make; end; end
      class A < B; include M; def old; end; end`)
    expect(visibleText(page).split('Inheritedmethods')[1]).toBe('FromM#mixedFromB#kept::make')
  })

  test('lists the methods from extend as class methods, also those of a superclass', async () => {
    const page = await classPage(`
      module Deep; def deep; end; end
      module M; include Deep; def build; end; def old; end; def self.own; end; end
      module N; def find; end; end
      module Unseen; def unseen; end; end
      module Mixed; extend Unseen; end
      class B; extend N; def self.build; end; end
      class A < B; include Mixed; extend M; extend self; def self.old; end; end`)
    expect(visibleText(page).split('Inheritedmethods')[1]).toBe('FromM::buildFromDeep::deepFromN::find')
    expect(page).toContain('<a href="M.html#method-i-build">::build</a>')
  })

  test("does not take a class for its own superclass when that is Ruby's of the same name", async () => {
    const site = await siteOf({ 'a.rb': 'module A; class Time < ::Time; end; end' })
    expect(site.read('A/Time.html')).toContain(
      '<dt>Inherits</dt><dd><a href="https://docs.ruby-lang.org/en/master/Time.html">',
    )
  })

  test('stops at the nearest 200 ancestors', async () => {
    const modules = Array.from({ length: 201 }, (_, index) => `module M${index}; def m${index}; end; end`)
    const includes = modules.map((_, index) => `include M${index}`)
    const page = await classPage([...modules, 'class A', ...includes, 'end'].join('\n'))
    expect(page.match(/<dt>From/g)).toHaveLength(200)
    expect([page.includes('#m200<'), page.includes('#m0<')]).toEqual([true, false])
  })

  test('gives an alias its own lines of a call-seq, and finds the result after any hash', async () => {
    const page = await classPage(
      'class A\n# :call-seq:\n#   a.b(k => v) => c\n#   a.d -> e\ndef b; end\nalias d b\nend',
    )
    const headings = page.match(/<h3>.*?<\/h3>/gs).map(visibleText)
    expect(headings).toEqual(['a.b(k=>v)→ca.d→e', 'a.d→e'])
  })

  test('keeps the headings and footnotes of its comments apart', async () => {
    const comment = '# # Usage\n# [Up](#usage)[^1]\n#\n# [^1]: A note.'
    const code = `# :markup: markdown\n\n${comment}\nclass A\n${comment}\ndef b; end\nend\n${comment}\nclass A; end`
    const site = await siteOf({ 'a.rb': code })
    const ids = site.valuesOf('A.html', 'id')
    expect(ids).toEqual([...new Set(ids)])
    expect(ids).toEqual(expect.arrayContaining(['class-a-usage', 'class-a-usage-1', 'method-i-b-usage']))
    expect(site.read('A.html')).toMatch(/<h4 id="method-i-b-usage">.*?<a href="#method-i-b-usage">Up/s)
    expect(deadLinks(site)).toEqual([])
  })

  test('links a heading to itself, unless that would put one link inside another', async () => {
    const page = await classPage('# == Usage\n# == With Other\nclass A; end\nclass Other; end')
    expect(page).toContain('<h2 id="class-a-usage"><a href="#class-a-usage">Usage</a></h2>')
    expect(page).toContain('<h2 id="class-a-with-other">With <a href="Other.html"><code>Other</code></a></h2>')
  })

  test('links to the source through webcvs, unless that would run a script', async () => {
    const withWebcvs = (webcvs) => classPage('class A\n  def b = 4711\nend', { reading: { webcvs } })
    const linked = await withWebcvs('https://example.org/%s')
    expect(linked).toContain('href="https://example.org/a.rb#L2"')
    expect(linked).not.toContain('4711')
    expect(await withWebcvs('javascript:%s')).not.toContain('javascript')
  })

  test('does not grow with the project', async () => {
    const others = Array.from({ length: 50 }, (_, index) => `module N; class C${index}; def m; end; end; end`)
    const own = { 'a.rb': 'module N; class A; end; end' }
    const [small, large] = [await siteOf(own), await siteOf({ ...own, 'b.rb': others.join('\n') })]
    expect(large.read('N/A.html')).toBe(small.read('N/A.html'))
  })
})

describe('code', () => {
  const spansOf = (html) =>
    [...html.matchAll(/<span class="(\w)">(.*?)<\/span>/gs)].map(([, kind, text]) => `${kind} ${text.trim()}`)

  // This also pins the format of Prism's pm_serialize_lex, which its package does not promise.
  test("in Ruby is coloured by Prism's tokens, past heredocs and characters of any length", async () => {
    const page = await classPage(
      '# Try\n#   B.class(c: nil)\nclass A\n  def self.if(é = :end) # 😀\n    [<<~T, @b]\n      t\n    T\n  end\nend',
    )
    expect(spansOf(page)).toEqual([
      ...['n B', 'l c:', 'l nil'],
      ...['k def', 'l self', 'd if', 'l :end', 'c # 😀', 's &lt;&lt;~T', 'v @b', 's t\n  T', 'k end'],
    ])
  })

  test('in C and other languages is coloured too, and prose is not', async () => {
    const page =
      '```c\nint a = 1; /* "b" */\n```\n\n```sh\n$ gem i -v $V # b\n```\n\n```json\n{"a": 1}\n```\n\n    not ) Ruby\n'
    const html = (await siteOf({ 'README.md': page })).read('index.html')
    expect(spansOf(html)).toEqual(['k int', 'l 1', 'c /* &quot;b&quot; */', 'c $', 'd gem', 'l -v', 'v $V', 'c # b'])
    expect(html).toMatch(/<pre class="json".*<span style="color/)
    expect(html).toContain('<pre tabindex="0">not ) Ruby</pre>')
    expect((await siteOf({ 'README.md': page }, { highlight: false })).read('index.html')).not.toMatch(/<pre.*<span/)
  })
})

describe('pages', () => {
  test('keep their links and images, also when one from a folder becomes the first page', async () => {
    const files = {
      'doc/v1.2/intro.md': '[Next](next.md#top) [Up](../../C%23.md) ![](../a.png) <img src="b.png">',
      'doc/v1.2/next.md': '# Top',
      'C#.md': '',
      'doc/a.png': 'a',
      'doc/v1.2/b.png': 'b',
      'unused.png': '',
    }
    const site = await siteOf(files, { reading: { mainPage: 'doc/v1.2/intro.md' } })
    expect(site.valuesOf('index.html', 'href')).toContain('doc/v1_2/next_md.html#top')
    expect([site.read('doc/a.png'), site.read('b.png')]).toEqual(['a', 'b'])
    expect(site.files).not.toContain('unused.png')
    expect([site.warnings, deadLinks(site)]).toEqual([[], []])
  })

  test.each([
    ['html', 'index.html', 'doc/a%26b_md.html'],
    ['markdown', 'index.md', 'doc/a%26b_md.md'],
  ])('keep the links in their raw HTML, as %s', async (to, first, address) => {
    const readme = `<p><a title="a href=b" HREF='doc/a&amp;b.md#top'>1</a></p>\n\nSee <a href="doc/a&b.md">2</a>, <a href="gone.md">3</a>.`
    const page = (await siteOf({ 'README.md': readme, 'doc/a&b.md': '# Top' }, { to })).read(first)
    for (const text of ['"a href=b"', `href="${address}#top"`, `href="${address}"`, 'href="gone.md"'])
      expect(page).toContain(text)
  })

  test("follow links into RDoc's old folders, and take the options of HTML", async () => {
    const files = { 'README.rdoc': '"Go" to {A}[link:classes/A.html] {or}[javascript:b]', 'a.rb': 'class A; end' }
    const textOf = async (options) =>
      /<p>.*?Go.*?<\/p>/.exec(mainOf((await siteOf(files, options)).read('index.html')))[0]
    expect(await textOf()).toBe('<p>“Go” to <a href="A.html">A</a> or</p>')
    expect(await textOf({ typography: false, unsafe: true })).toMatch(/&quot;Go.*href="javascript:b"/)
  })

  test('cannot publish a file that is no image, or that lies outside the project', async () => {
    const images = ['../out.png', 'link.png', 'key.pem', 'key.png'].map((url) => `![](${url})`).join(' ')
    const folder = folderWith({ 'gem/README.md': images, 'gem/key.pem': '', 'out.png': '' })
    symlinkSync(join(folder, 'out.png'), join(folder, 'gem/link.png'))
    symlinkSync(join(folder, 'gem/key.pem'), join(folder, 'gem/key.png'))
    const site = await siteOf(join(folder, 'gem'))
    expect(site.files.filter((path) => /png|pem/.test(path))).toEqual([])
    expect(codesOf(site)).toEqual(Array(4).fill('missing-image'))
  })

  test('the first is a class if that is named, and lists everything if there is no README', async () => {
    const files = { 'a.rb': '# Sells things. And more.\nclass A; def b; end; end' }
    const listed = await siteOf(files)
    expect(visibleText(mainOf(listed.read('index.html')))).toBe('AClassesandmodulesASellsthings.')
    const named = await siteOf(files, { reading: { mainPage: 'A' } })
    expect(named.valuesOf('index.html', 'id')).toContain('method-i-b')
    expect(codesOf(await siteOf(files, { reading: { mainPage: 'Missing' } }))).toEqual(['invalid-option'])
  })
})

describe('names from untrusted source', () => {
  const evil = `"'><img src=x onerror=alert(1)></script>`
  const files = {
    [`${evil.replace('/', '')}.md`]: 'A page',
    'javascript:alert(1).md': `---\ntitle: ${JSON.stringify(evil)}\n---\n`,
    'a.rb': `class A\n# :section: ${evil}\n\n# :call-seq:\n#   ${evil}\ndef b; end\ndef c(d = %q{${evil}}); end
      E = %q{${evil}}\nattr_reader :${JSON.stringify(evil)}\n##\n# :method: ${evil}\n\n#: (${evil}) -> A\ndef f; end\nend`,
  }

  test('stay text in pages, attributes and the search index', async () => {
    const site = await siteOf(files, { reading: { title: evil } })
    for (const path of site.files.filter((each) => each.endsWith('.html'))) {
      const tags = elementsOf(site.read(path)).map(({ tagName }) => tagName)
      expect(tags.filter((tag) => tag === 'img' || tag === 'script')).toEqual(['script'])
      expect([
        ...site.valuesOf(path, 'onerror'),
        ...site.valuesOf(path, 'href').filter((url) => /^javas\w+:/.test(url)),
      ]).toEqual([])
    }
    const window = {}
    runInNewContext(site.read('rdoc-markup/search.js'), { window })
    expect(Object.values(window)[0].map(([name]) => name)).toContain(evil)
    expect(deadLinks(site)).toEqual([])
  })

  test('stay text in Markdown', async () => {
    const site = await siteOf(files, { to: 'markdown', reading: { title: evil } })
    for (const path of site.files) {
      const html = convert(site.read(path), new ToHtml({ unsafe: true }), { format: 'markdown' })
      expect(elementsOf(html).filter(({ tagName }) => tagName === 'img')).toEqual([])
    }
  })

  test('lead nowhere outside the output folder', async () => {
    const names = ['../Up', '/Root', 'A/../../B', '..::..::C', 'L'.repeat(300)]
    const code = `void Init_a(void) {\n${names.map((name, index) => `c${index} = rb_define_class("${name}", rb_cObject);`).join('\n')}\n}`
    const parent = folderWith()
    const site = await siteOf({ 'a.c': code }, { out: join(parent, 'in/doc') })
    expect([readdirSync(parent), readdirSync(join(parent, 'in'))]).toEqual([['in'], ['doc']])
    expect(codesOf(site)).toContain('skipped-page')
  })

  test('are reported when they clash, or differ only in case', async () => {
    const site = await siteOf({
      'a.rb': 'class Url; end; class URL; end; class Index; end',
      'b.c.md': '',
      'b_c.md': '',
    })
    expect(site.warnings.map(({ message }) => message)).toEqual([
      expect.stringContaining('Index.html and index.html differ only in case'),
      expect.stringContaining('Url.html and URL.html differ only in case'),
      'b_c.md has no page, because b_c_md.html is taken by b.c.md',
    ])
  })
})

test('a Markdown site has the same pages, linked to each other', async () => {
  const site = await siteOf(SAMPLE, { to: 'markdown' })
  const pages = (await siteOf(SAMPLE)).files.filter((path) => !path.startsWith('rdoc-markup/'))
  expect(site.files).toEqual(pages.map((path) => path.replace(/html$/, 'md')))
  expect(site.read('guides/stocking_rdoc.md')).toContain('(../Larder/Shelf.md#class-larder-shelf-running-out-of-room)')
  expect(site.read('guides/stocking_rdoc.md')).toContain('```ruby\nshelf = ')
  expect(site.read('Larder/Shelf.md')).toContain('## <a id="class-larder-shelf-running-out-of-room"></a>Running')
  expect(site.read('Larder/Shelf.md')).toContain('### <a id="method-i-add"></a>`add`\n\n```ruby\nadd(jar)\n```')
  expect(site.read('Larder/Fridge.md')).toContain(
    '- From [`Larder::Shelf`](Shelf.md): [`::new`](Shelf.md#method-c-new)',
  )
})

test('the command reads the working folder, but not what it wrote there', () => {
  const cwd = folderWith({ 'lib/a.rb': 'class A; end', 'doc/guide.md': '# Guide' })
  const list = () => readdirSync(join(cwd, 'doc'), { recursive: true }).sort()
  const write = () => run(['--site', '--to', 'markdown', '--out-dir', 'doc'], { cwd })
  expect(write()).toEqual({ stdout: '', stderr: '', status: 0 })
  const first = list()
  expect(first).toEqual(expect.arrayContaining(['A.md', 'guide.md', join('doc', 'guide_md.md')]))
  expect([write().status, list()]).toEqual([0, first])
})

test('a library in a folder called test is on the site once that folder is named', () => {
  const cwd = folderWith({ 'lib/a.rb': 'class A; end', 'lib/test/b.rb': 'class B; end' })
  run(['--site', '--out-dir', 'doc', 'lib', 'lib/test'], { cwd })
  expect(readdirSync(join(cwd, 'doc'))).toEqual(expect.arrayContaining(['A.html', 'B.html']))
})

test('the command refuses a flag that a site would ignore', () => {
  const { status, stderr } = run(['--site', '--out-dir', folderWith(), '--context', 'Larder', SAMPLE])
  expect([status, stderr]).toEqual([2, expect.stringContaining('--context cannot be used for a site')])
})

test('wrong arguments are named', async () => {
  await expect(writeSite('lib', 'doc')).rejects.toThrow('project must be the awaited result of readProject()')
  await expect(siteOf({}, { to: 'pdf' })).rejects.toThrow('options.to must be one of html, markdown')
  expect(run(['--site', '--to', 'rdoc', '--out-dir', 'doc'], { cwd: folderWith() }).status).toBe(2)
})

test('a site has the same bytes wherever its project lies, and an edit to a page is lost', async () => {
  const files = { 'lib/cart.rb': CART_SOURCE, 'README.md': '# Shop' }
  const [site, other] = [await siteOf(files), await siteOf(files)]
  writeFileSync(join(site.out, 'Cart.html'), 'Edited')
  await siteOf(files, { out: site.out })
  expect(site.files.map(site.read)).toEqual(other.files.map(other.read))
})

test('a site loads nothing from another site', async () => {
  const site = await siteOf({ 'lib/cart.rb': CART_SOURCE, 'README.md': '# Shop' })
  for (const path of site.files)
    expect(site.read(path), path).not.toMatch(/(?:src=|<link[^>]*href=|url\(|@import |fetch\()["'`]?(?:https?:)?\/\//)
})

test("a site lists a mixin's ClassMethods as inherited class methods", async () => {
  const ruby = 'module M\nextend ActiveSupport::Concern\nclass_methods { def find; end }\nend\nclass A; include M; end'
  expect((await siteOf({ 'a.rb': ruby })).read('A.html')).toContain('ClassMethods.html#method-i-find">::find<')
})

test('a linked HTML file is not copied', async () => {
  const { files, warnings } = await siteOf({ 'README.md': '[a](demo.html)', 'demo.html': '<p>' })
  expect([files.includes('demo.html'), warnings]).toMatchObject([false, [{ code: 'unpublished-file' }]])
})
