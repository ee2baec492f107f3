// Where links lead on a site, and what the checker says of them.
import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { checkProject, readProject } from 'rdoc-markup/project'
import { describe, expect, test } from 'vitest'
import { folderWith } from './support/files.js'
import { siteOf } from './support/site.js'

const CART = `# == Usage
class Cart
  # By price. See {it}[#usage].
  include Comparable
  # :section: Prices

  # == Options
  def add; end
  alias push add
end
`

/** Where a link in the README leads, and the codes of what the checker and the site say. */
async function follow(url, files = {}, options = {}) {
  const root =
    typeof files === 'string' ? files : folderWith({ 'README.md': `[label](${url})`, 'lib/cart.rb': CART, ...files })
  const site = await siteOf(root, options)
  const checked = checkProject(await readProject(['.'], { root, ...options.reading })).map(({ code }) => code)
  const page = site.read(options.to ? 'index.md' : 'index.html')
  const href = (/href="([^"]*)">label</.exec(page) ?? /\[label\]\((.*?)\)/.exec(page))?.[1]
  return { href, checked, warned: site.warnings.map(({ code }) => code), site }
}

describe('an anchor may be spelled in any way that its author could mean', () => {
  const guide = { 'doc/guide.md': '# Guide\n\n## each_slice\n\n<a name="raw"></a><!-- <a id="hidden"> -->' }
  test.each([
    ['doc/guide.md#each_slice', 'doc/guide_md.html#eachslice'],
    ['doc/guide_md.html#label-each_slice', 'doc/guide_md.html#eachslice'],
    ['doc/guide.md#raw', 'doc/guide_md.html#raw'],
    ['doc/guide.md?plain=1#L12', 'doc/guide_md.html?plain=1'],
    ['Cart.html#usage', 'Cart.html#class-cart-usage'],
    ['Cart.html#class-Cart-label-Usage', 'Cart.html#class-cart-usage'],
    ['Cart.html#instance-methods', undefined],
    ['Cart.html#prices-instance-methods', 'Cart.html#prices-instance-methods'],
    ['Cart.html#method-i-gone', undefined],
    ['doc/guide.md#hidden', undefined],
    ['table_of_contents.html#classes', 'table_of_contents.html#classes'],
    ['table_of_contents.html#methods', undefined],
    ['rdoc-ref:Cart@Prices', 'Cart.html#prices'],
    ['rdoc-ref:Cart#add@Options', 'Cart.html#method-i-add-options'],
    ['rdoc-ref:Cart#push@Options', 'Cart.html#method-i-add-options'],
    ['rdoc-ref:guide@each_slice', 'doc/guide_md.html#eachslice'],
  ])('%s leads to %s', async (url, expected) => {
    const { href, checked } = await follow(url, guide)
    expect(checked).toEqual(expected ? [] : ['missing-anchor'])
    expect(href).toBe(expected ?? url.replace('guide.md', 'guide_md.html'))
  })

  test('a Markdown site has the same anchors', async () => {
    const { href, site } = await follow('doc/guide.md#each_slice', guide, { to: 'markdown' })
    expect(href).toBe('doc/guide_md.md#eachslice')
    expect(site.read('doc/guide_md.md')).toContain('# Guide\n\n## <a id="eachslice"></a>each')
    expect(site.read('Cart.md')).toContain('### <a id="prices-instance-methods"></a>Instance methods')
  })

  test('the comment above an include is shown, and leads into the page of its class', async () => {
    const { site } = await follow('#')
    expect(site.read('Cart.html')).toMatch(/>Comparable<\/a><\/dt><dd>\s*<p>By price. See <a href="#class-cart-usage">/)
  })

  test('an included page may link to a heading of the text that includes it, and to what is beside itself', async () => {
    const files = {
      'guide.rdoc': ':include: doc/toc.rdoc\n\n== Start\n',
      'doc/toc.rdoc': '{a}[#start] {b}[more.md]',
      'doc/more.md': '',
    }
    const { site, checked } = await follow('#', files)
    expect(site.valuesOf('doc/toc_rdoc.html', 'href')).toContain('../guide_rdoc.html#start')
    expect(site.valuesOf('guide_rdoc.html', 'href')).toContain('doc/more_md.html')
    expect(checked).toEqual([])
  })
})

describe('a link to a file without a page', () => {
  const files = {
    '.gitignore': 'secret.txt\nlib/made.json',
    '.rdoc_options': 'exclude: [internal]',
    ...Object.fromEntries(
      [
        'Rakefile',
        'data/a.json',
        'data/a.php',
        '.github/a.md',
        'secret.txt',
        'lib/made.json',
        'internal/a.json',
        'doc/a.md',
        'more/README.md',
      ].map((path) => [path, 'Text']),
    ),
  }

  test.each(['Rakefile', 'data/a.json', 'lib/cart.rb'])('%s is copied', async (path) => {
    const { href, checked, warned, site } = await follow(path, files)
    expect([href, checked, warned, site.files.includes(path)]).toEqual([path, [], [], true])
  })

  test.each(['data/a.php', '.github/a.md', 'secret.txt', 'lib/made.json', 'internal/a.json', 'data'])(
    '%s is not, and both say so',
    async (path) => {
      const { checked, warned, site } = await follow(path, files)
      expect([checked, warned, site.files.includes(path)]).toEqual([['unpublished-file'], ['unpublished-file'], false])
    },
  )

  test.each(['../outside.txt', 'link.txt', 'hidden.txt', 'big.csv'])('%s is not either', async (path) => {
    const outer = folderWith({
      'outside.txt': '',
      'gem/README.md': `[label](${path})`,
      'gem/.env': '',
      'gem/big.csv': Buffer.alloc(20_000_001),
    })
    symlinkSync('../outside.txt', join(outer, 'gem/link.txt'))
    symlinkSync('.env', join(outer, 'gem/hidden.txt'))
    const { warned, site } = await follow(path, join(outer, 'gem'))
    expect([warned, site.files.includes(path)]).toEqual([['unpublished-file'], false])
  })

  test('goes through webcvs if there is one, unless git ignores the file', async () => {
    const reading = { webcvs: 'https://example.org/%s' }
    expect((await follow('.github/a.md#b', files, { reading })).href).toBe('https://example.org/.github/a.md#b')
    expect((await follow('secret.txt', files, { reading })).checked).toEqual(['unpublished-file'])
  })

  test('a folder leads to its README, or else to the list of pages', async () => {
    expect((await follow('more/', files)).href).toBe('more/README_md.html')
    expect((await follow('doc', files)).href).toBe('table_of_contents.html')
  })
})

test.each([
  ['String', 'String.html'],
  ['IO#read', 'IO.html#method-i-read'],
  ['File.open', 'File.html#method-c-open'],
  ['File::Stat', 'File/Stat.html'],
  ['Float::NAN', 'Float.html#NAN'],
  ['IO@Position', 'IO.html#class-io-position'],
])("rdoc-ref:%s leads to Ruby's documentation", async (name, address) => {
  const { href, checked } = await follow(`rdoc-ref:${name}`)
  expect([href, checked]).toEqual([`https://docs.ruby-lang.org/en/master/${address}`, []])
})

test("a class of Ruby's that the project itself makes is the project's", async () => {
  const files = { 'set.rb': 'class Set\n  def initialize; end\nend\n' }
  expect((await follow('rdoc-ref:Set#gone', files)).checked).toEqual(['unresolved-reference'])
})

test('a link to a symbolic link leads to the page behind it', async () => {
  const root = folderWith({ 'README.md': '[label](NEWS.md#one)', 'doc/news.md': '# One' })
  symlinkSync('doc/news.md', join(root, 'NEWS.md'))
  expect((await follow('', root)).href).toBe('doc/news_md.html#one')
})

test('a reference to a page that lost its address is dead', async () => {
  const { href, checked } = await follow('rdoc-ref:b_c.md', { 'b.c.md': '', 'b_c.md': '' })
  expect([href, checked]).toEqual([undefined, ['unresolved-reference']])
})

test('the links and images in raw HTML are checked', async () => {
  const { checked } = await follow('', { 'README.md': '<p><a href="gone.md">a</a> <img src="gone.png"></p>' })
  expect(checked).toEqual(['missing-file', 'missing-image'])
})
