import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { Store } from 'rdoc-markup'
import { describe, expect, test } from 'vitest'
import { start } from './support/command.js'
import { folderWith } from './support/files.js'
import { CART_SOURCE, WITH_MIXIN } from './support/project.js'
import { deadLinks, siteOf } from './support/site.js'

const CART = {
  'lib/cart.rb': '# Holds things.\nclass Cart\n  # Adds +one+.\n  def add; end\n  private def wipe; end\nend\n',
}
const withOptions = (options, more) => ({ ...CART, '.rdoc_options': options, ...more })
const said = ({ warnings }) => warnings.map(({ file, code }) => `${file} ${code}`)

describe('settings', () => {
  test('static files and stylesheets are copied, and links to them work', async () => {
    const site = await siteOf(
      withOptions('static_path: [extra, robots.txt]\ntemplate_stylesheets: look/own.css\n', {
        'README.md': '![a](img/a.png) [b](b.html) [b](extra/b.html)',
        'extra/img/a.png': 'png',
        'extra/b.html': 'B',
        'robots.txt': 'none',
        'look/own.css': 'a {}',
      }),
    )
    expect(['img/a.png', 'b.html', 'robots.txt', 'own.css'].map(site.read)).toEqual(['png', 'B', 'none', 'a {}'])
    expect(site.valuesOf('Cart.html', 'href')).toContain('own.css')
    expect(site.files).not.toContain('robots_txt.html')
    expect([deadLinks(site), site.warnings]).toEqual([[], []])
  })

  test('nothing is copied that is outside, hidden or ignored, or that would replace a page', async () => {
    const outside = folderWith({ 'secret.css': 'secret' })
    const root = folderWith(
      withOptions(`static_path: [extra, ${outside}]\ntemplate_stylesheets: [extra/link.css]\n`, {
        '.gitignore': '*.log\nbuilt\n',
        'README.md': '![a](built/a.png) ![b](.private/b.png) ![c](.github/c.png)',
        ...{ 'built/a.png': 'secret', '.private/b.png': 'secret', '.github/c.png': 'logo' },
        ...{ 'extra/.env': 'secret', 'extra/a.log': 'secret', 'extra/Cart.html': 'secret' },
      }),
    )
    symlinkSync(join(outside, 'secret.css'), join(root, 'extra/link.css'))
    const site = await siteOf(root)
    expect(site.files.filter((path) => site.read(path) === 'secret')).toEqual([])
    expect(site.read('.github/c.png')).toBe('logo')
    expect(said(site).filter((each) => each.endsWith('unpublished-file'))).toHaveLength(6)
    expect(said(site)).toContain('extra/Cart.html name-clash')
  })

  test('a canonical root gives canonical links, Open Graph tags and a sitemap', async () => {
    const site = await siteOf(withOptions('canonical_root: https://e.org/a&b/\n', { 'README.md': 'Hi' }))
    expect(site.read('Cart.html')).toContain('<link rel="canonical" href="https://e.org/a&amp;b/Cart.html">')
    expect(site.read('Cart.html')).toContain('<meta property="og:description" content="Holds things.">')
    expect(site.read('README_md.html')).toContain('<meta property="og:url" content="https://e.org/a&amp;b/index.html">')
    expect(site.read('sitemap.xml').match(/\w+\.html/g)).toEqual(['Cart.html', 'index.html', 'table_of_contents.html'])
    const unsafe = await siteOf(withOptions('canonical_root: javascript:a\n'))
    expect([said(unsafe), unsafe.files.includes('sitemap.xml')]).toEqual([['.rdoc_options invalid-option'], false])
  })

  test('the footer has its columns, with safe links from the top of the site', async () => {
    const options = 'footer_content:\n  <More>:\n    Home: /a.md\n    Bad: javascript:a\n    Out: https://e.org\n'
    const site = await siteOf(withOptions(options, { 'b.rb': 'class A::B; end', 'a.md': 'A' }))
    expect(/<footer.*<\/footer>/s.exec(site.read('A/B.html'))[0]).toContain(
      '<h2>&lt;More&gt;</h2><ul><li><a href="../a_md.html">Home</a></li><li>Bad</li><li><a href="https://e.org">Out</a>',
    )
  })

  test('embed_mixins shows the members of mixins, unless the class has its own', async () => {
    const ruby =
      'module M\n  K = 1\n  # = Use\n  # Like #b.\n  def a; end\n  def b; end\nend\nclass C\n  include M\n  extend M\n  def b; end\nend\n'
    const site = await siteOf(withOptions('embed_mixins: true\n', { 'm.rb': ruby }))
    const ids = site.valuesOf('C.html', 'id').filter((id) => /^(?:K|method-.-.(?:-use)?)$/.test(id))
    expect(ids.join(' ')).toBe('K method-c-a method-c-a-use method-c-b method-i-a method-i-a-use method-i-b')
    expect(site.valuesOf('C.html', 'href')).toContain('M.html#method-i-a')
    expect(deadLinks(site)).toEqual([])
  })

  test('a key that is not followed is answered, unless it has its usual value', async () => {
    const { warnings } = await siteOf(
      withOptions('template: hanna\nline_numbers: false\nlocale_dir: locale\ntitel: A\n'),
    )
    expect(warnings.map(({ fix }) => fix)).toEqual([
      expect.stringContaining('template_stylesheets'),
      'Did you mean title?',
    ])
  })

  test.each([
    ['Gem::Specification.new do |s|\n  # s.name = "old"\n  s.name = "shop".freeze\nend', 'shop'],
    ["Gem::Specification.new 'shop', '1' do |s|\nend", 'shop'],
    ['Gem::Specification.new do |s|\n  s.name = "#{NAME}"\nend', 'Welcome'],
  ])('the title comes from a literal name in %j', async (gemspec, title) => {
    const site = await siteOf({
      ...CART,
      'README.md': '# Welcome [![Build](https://e.org/a.svg)](https://e.org)',
      'shop.gemspec': gemspec,
    })
    expect(site.read('Cart.html')).toContain(`<title>Cart · ${title}</title>`)
  })

  test('page_dir may be a Pathname, as rdoc writes it, and must exist', async () => {
    const site = await siteOf(withOptions('page_dir: !ruby/object:Pathname\n  path: doc\n', { 'doc/a.md': 'A' }))
    expect([site.files.includes('a_md.html'), site.warnings]).toEqual([true, []])
    expect(said(await siteOf(CART, { reading: { pageDir: 'gone' } }))).toEqual(['gone invalid-option'])
  })

  test('a name that Windows reserves is reported', async () => {
    expect(said(await siteOf({ 'a.rb': 'class Aux; end; class Auxiliary; end' }))).toEqual(['a.rb name-clash'])
  })
})

describe.concurrent("rdoc's flags", () => {
  test('are followed, or answered', async (context) => {
    const cwd = folderWith(
      { 'gem/lib/cart.rb': CART['lib/cart.rb'], 'gem/doc/a.rdoc': 'A', 'gem/x/CNAME': 'e.org' },
      context,
    )
    const flags =
      '--site -o out --root gem -a --page-dir gem/doc --copy-files gem/x -T hanna -C --inline-source gem/lib'
    const { stderr, status } = await start(flags.split(' '), { cwd })
    expect(status).toBe(0)
    expect(stderr).toMatch(
      /--template is ignored: .*--template-stylesheets.*\n.*use --coverage\n.*--inline-source is ignored/,
    )
    expect(readFileSync(join(cwd, 'out/Cart.html'), 'utf8')).toMatch(/>lib\/<wbr>cart.rb.*method-i-wipe/s)
    expect(['out/a_rdoc.html', 'out/CNAME'].map((path) => existsSync(join(cwd, path)))).toEqual([true, true])
  })

  test.for([
    ['public', 0],
    ['../public', 2],
  ])('op_dir: %s ends with %i', async ([folder, status], context) => {
    const cwd = join(folderWith({ 'a/a.rb': 'class A; end', 'a/.rdoc_options': `op_dir: ${folder}\n` }, context), 'a')
    expect((await start(['--site'], { cwd })).status).toBe(status)
    expect(existsSync(join(cwd, folder, 'A.html'))).toBe(status === 0)
  })
})

describe('links out', () => {
  const urlsOn = (site, path) => site.valuesOf(path, 'href').filter((url) => url.startsWith('https:'))
  const shortened = (urls) => urls.map((url) => url.replace('https://docs.ruby-lang.org/en/', ''))

  test("Ruby's classes are linked in ancestors and types, and not in prose or where the name is the project's", async () => {
    const ruby = `
      class Jam < StandardError
        class Time; end # :nodoc:
        # A String.
        # @param a [Pathname, Time, Unknown]
        # @return [Mutex]
        def a(a); end
        #: () -> Net::HTTP
        def b; end
      end`
    expect(shortened(urlsOn(await siteOf({ 'a.rb': ruby }), 'Jam.html'))).toEqual([
      'master/StandardError.html',
      'master/Thread/Mutex.html',
      '3.1/Pathname.html',
      '3.1/Net/HTTP.html',
    ])
  })

  test("--store and --base-url link another project's names", async () => {
    const cwd = folderWith({
      'shop/a.rb': '# = Use\nclass Base\n  def save; end\nend\nclass String; end\n',
      'mine/a.rb': '# See Base#save, Base@Use and String.\nclass Mine < Base; end\n',
    })
    const flags = ['--site', '--out-dir', 'out', '--store', '../shop']
    expect((await start(flags, { cwd: join(cwd, 'mine') })).stderr).toContain('go together')
    expect((await start([...flags, '--base-url', 'https://e.org/'], { cwd: join(cwd, 'mine') })).stderr).toBe('')
    expect(readFileSync(join(cwd, 'mine/out/Mine.html'), 'utf8').match(/(?<=https:..e.org.)[^"]*/g)).toEqual([
      'Base.html',
      'Base.html#method-i-save',
      'Base.html#class-base-use',
    ])
  })

  test('a class lists its subclasses, and a module what mixes it in', async () => {
    const site = await siteOf({ 'a.rb': 'module M; end; class A; include M; end; class B < A; extend M; end' })
    expect(site.read('A.html')).toContain('<dt>Subclasses</dt><dd><a href="B.html">')
    expect(site.read('M.html')).toMatch(/Included by.*"A.html".*\n.*Extended by.*"B.html"/)
  })
})

test('llmsTxt adds the Markdown pages and their index', async () => {
  const site = await siteOf({ ...CART, 'README.md': '# Shop\n\nSells [all].' }, { llmsTxt: true })
  expect(site.read('llms.txt')).toBe(
    '# Shop\n\n> Sells \\[all].\n\n## Pages\n\n- [Shop](README_md.md): Sells \\[all].\n\n## Classes and modules\n\n- [Cart](Cart.md): Holds things.\n',
  )
  expect(site.read('Cart.md')).toContain('Adds `one`.')
  expect(deadLinks(site)).toEqual([])
})

test('the flags of a site choose its title, first page, members, files and colours', async () => {
  const cwd = folderWith({
    'cart.rb': `${CART_SOURCE}class Cart; private def wipe; end; end`,
    'old.md': '',
    README: '',
  })
  const flags = '--title Mine --main Cart --visibility private --exclude old --no-highlight --llms-txt'
  await start(['--site', '--out-dir', 'doc', '--webcvs', 'https://e.org/%s', ...flags.split(' ')], { cwd })
  const page = readFileSync(join(cwd, 'doc/index.html'), 'utf8')
  for (const part of ['Mine</title>', 'method-i-wipe', 'https://e.org/cart.rb', '>x = 1</pre>'])
    expect(page).toContain(part)
  expect(readdirSync(join(cwd, 'doc')).filter((name) => /old|llms/.test(name))).toEqual(['llms.txt'])
})

async function published(flags, files, context) {
  const cwd = folderWith(files, context)
  const result = await start(['--site', '--op', 'doc', ...flags], { cwd })
  return {
    ...result,
    names: readdirSync(join(cwd, 'doc')),
    read: (path) => readFileSync(join(cwd, 'doc', path), 'utf8'),
  }
}

test.concurrent('a site has only the paths that are named, in the folder that --op names', async (context) => {
  const { names } = await published(['lib'], { ...WITH_MIXIN, 'b.rb': 'class B; end', 'c.md': '' }, context)
  expect(names.filter((name) => /^(?:[AB]|c_md)\./.test(name))).toEqual(['A.html'])
})

test.concurrent('--template-stylesheets copies each file to the top, and each page loads it', async (context) => {
  const files = { 'a.rb': 'class A::B; end', 'look/a.css': 'a {}', 'b.css': 'b {}' }
  const { read } = await published(['--template-stylesheets', 'look/a.css,b.css'], files, context)
  expect(['a.css', 'b.css'].map(read)).toEqual(['a {}', 'b {}'])
  expect(read('index.html')).toMatch(/"stylesheet" href="a.css".*"stylesheet" href="b.css"/s)
  expect(read('A/B.html')).toContain('"stylesheet" href="../a.css"')
})

test.concurrent('--embed-mixins shows the members of mixins', async (context) => {
  const embeds = async (...flags) =>
    (await published(flags, WITH_MIXIN, context)).read('A.html').includes('id="method-i-mixed"')
  expect([await embeds(), await embeds('--embed-mixins')]).toEqual([false, true])
})

test.concurrent.for(['--site', '--ri'])("%s says what to write for rdoc's -w", async (mode, context) => {
  expect(await start([mode, '-o', 'doc', '-w', '4'], { cwd: folderWith(WITH_MIXIN, context) })).toMatchObject({
    stderr: `rdoc-markup: warning: --width is ignored, because ${mode} does not take it. For rdoc's -w, write --tab-width\n`,
    status: 0,
  })
})

test('writeSite takes store and baseUrl', async () => {
  const store = Store.fromJSON({ modules: [{ name: 'Base' }] })
  const site = await siteOf({ 'a.rb': 'class A < Base; end' }, { store, baseUrl: 'https://e.org/' })
  expect(site.valuesOf('A.html', 'href')).toContain('https://e.org/Base.html')
})
