// How the text of a YARD gem is read and shown, and the addresses that its site keeps.
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { convert, parse, ToHtml } from 'rdoc-markup'
import { rewrite } from 'rdoc-markup/rewrite'
import { describe, expect, test } from 'vitest'
import { describeInChromium, useChromium } from './support/chromium.js'
import { flat, inCart, readFiles, runIn } from './support/project.js'
import { deadLinks, siteOf } from './support/site.js'

const gemWith = (ruby, flags = '') => ({ '.yardopts': flags, 'lib/a.rb': ruby })
const wordsOf = (html) => flat(html.replace(/<[^>]*>/g, ''))

describe('braced links', () => {
  test.for(['rdoc', 'markdown'])('lead to names with underscores or other letters in %s', async (markup) => {
    const names = ['__target__', '__a_b__', '_c_', 'größe', 'überall']
    const comment = `# ${names.map((name) => `{Cart#${name}}`).join(' ')} {#__target__ a _label_}`
    const site = await siteOf(
      gemWith(inCart(comment, 'def a; end', ...names.map((name) => `def ${name}; end`)), `-m ${markup}`),
    )
    const [paragraph] = /<p><a.*/.exec(site.read('Cart.html'))
    expect(wordsOf(paragraph)).toBe(`${names.map((name) => `Cart#${name}`).join(' ')} a label`)
    expect(paragraph.match(/<a /g)).toHaveLength(6)
    expect(paragraph).toContain('<em>label</em>')
  })

  test('keep their underscores through a migration', async () => {
    const ruby = await rewrite('# Calls {A#_b_} on +c+.\nclass A; end\n', { path: 'a.rb' })
    expect(ruby).toContain('# Calls {A#\\_b\\_} on `c`.')
  })

  test('find a method of the top level', async () => {
    const site = await siteOf(gemWith('def P; end\n# @see P\nmodule Tools; end\n'))
    expect(site.valuesOf('Tools.html', 'href')).toContain('Object.html#method-i-P')
  })
})

test('@!parse may name its language before code on the same line, but a title keeps its brackets', async () => {
  const project = await readFiles(gemWith(inCart('# @!parse [ruby] attr_reader :size')))
  expect(project.lookup('Cart#size').kind).toBe('attribute')
  expect(parse('@example [a] b', { tags: true }).children[0].name).toBe('[a] b')
})

describe("YARD's default markup", () => {
  const read = (text, isMixed) => {
    const warnings = []
    const options = { tags: true, lenient: true, tagRules: { isMixed }, onWarning: ({ code }) => warnings.push(code) }
    return { html: flat(convert(text, new ToHtml({ pipe: true }), options)).replaceAll('> <', '><'), warnings }
  }

  test.for([
    ['[a `b`](x_(y).html) and [c] d', '<p><a href="x_(y).html">a <code>b</code></a> and [c] d</p>'],
    ['[![a](b.png)](https://c.org)', '<p><a href="https://c.org"><img src="b.png" alt="a"></a></p>'],
    ['See <https://a.org/b/>.', '<p>See <a href="https://a.org/b/">https://a.org/b/</a>.</p>'],
    ['**a +b+ c**, _d e_, ~~f~~', '<p><strong>a <code>b</code> c</strong>, <em>d e</em>, <del>f</del></p>'],
    ['+a b+, ``c`d``, `E`s', '<p><code>a b</code>, <code>c`d</code>, <code>E</code>s</p>'],
    ['a\n## B', '<p>a</p><h2 id="b">B</h2>'],
    ['one\n     and two', '<p>one and two</p>'],
    ['* one\n    and two', '<ul><li><p>one and two</p></li></ul>'],
    ['Either:\n  * a\n  * b', '<p>Either:</p><ul><li><p>a</p></li><li><p>b</p></li></ul>'],
  ])('reads the Markdown in %j without a warning', ([text, html]) => {
    expect(read(text, true)).toEqual({ html, warnings: [] })
    expect(read(text, false).html).not.toBe(html)
  })

  test.for([
    '*a* _b_ +c+ {d}[https://e.org] <tt>[f](g)</tt> \\[h](i)',
    'Takes *args, **options and *rest, or 1 + 2 + 3, or handlers[0](event), or _a and b_c.',
    'Like this:\n  some words',
    '@own tag\n  and its body',
    'Try it\n  cart.add(1)',
    'a\n\n  b\n\nc\n\n    - d',
    '[a] b\n\nc:: d\n\n#add is no heading',
    '* a\nb',
    '```ruby\n# a\n```',
  ])('leaves %j to RDoc', (text) => expect(read(text, true)).toEqual(read(text, false)))

  test('puts no link inside another', () => {
    for (const text of ['[a <https://b.org>](c)', '{[a](b)}[c]', '[a {b}[c]](d)'])
      expect(read(text, true).html.match(/<a /g)).toHaveLength(1)
  })
})

const GEM = {
  '.yardopts': '-m markdown\n-\ndocs/setup.md\n',
  'README.md': '# Hello\n',
  'docs/setup.md': '# Setup\n\n## First steps\n\n## Use `dry-run`?\n',
  'lib/a.rb': `# {file:setup.md#First_steps Start} or [go on](#More_to_know).\n#\n# ## More to know\n${inCart('def initialize; end', 'attr_accessor :size', 'def self.[](a); end')}`,
}

describe("YARD's addresses", () => {
  test('exist on the site and pass the check', async () => {
    const site = await siteOf(GEM)
    expect(site.valuesOf('docs/setup_md.html', 'id')).toEqual(
      expect.arrayContaining(['Setup', 'First_steps', 'Use__dry_run__', 'Use_dry-run_']),
    )
    expect(site.valuesOf('Cart.html', 'id')).toEqual(
      expect.arrayContaining(['More_to_know', 'constructor_details', 'instance_attr_details', 'class_method_details']),
    )
    expect(site.valuesOf('Cart.html', 'href')).toContain('docs/setup_md.html#first-steps')
    expect(site.files).toEqual(expect.arrayContaining(['file.README.html', 'frames.html', 'top-level-namespace.html']))
    expect(deadLinks(site)).toEqual([])
    expect((await runIn(['--check', '.'], GEM)).status).toBe(0)
  })

  test('are not given to other projects', async () => {
    const site = await siteOf({ 'guide.md': '## First steps\n' })
    expect(site.valuesOf('guide_md.html', 'id')).not.toContain('First_steps')
  })
})

describeInChromium("YARD's addresses in Chromium", () => {
  const open = useChromium()

  test.for([
    ['file.setup.html#First_steps', 'docs/setup_md.html#First_steps'],
    ['frames.html#!Cart.html#size=-instance_method', 'Cart.html#size=-instance_method'],
  ])('%s leads to its anchor', async ([from, to]) => {
    const root = pathToFileURL(join((await siteOf(GEM)).out, '/')).href
    const page = await open(root + from)
    await page.waitForURL(root + to)
    expect(await page.locator(':target').count()).toBe(1)
  })
})

describe('a site', () => {
  test("shows an attribute's @return as its description only if it has no other", async () => {
    const ruby = inCart(
      '# Counted.',
      '# @return [Integer] how many',
      'attr_reader :a',
      '# @return [Integer] how big',
      'attr_reader :b',
    )
    const words = wordsOf((await siteOf(gemWith(ruby))).read('Cart.html'))
    expect(words).toMatch(/Counted\. Returns ?Integer — how many/)
    expect(words).toContain('read only how big')
  })

  test('has no braces around a name in what search shows', async () => {
    const site = await siteOf(gemWith(inCart('# Like {total} for {id}.', 'def a; end', 'def total; end')))
    const data = site.files.filter((path) => /\/(?:search|text)\.js$/.test(path))
    expect(data.map((path) => site.read(path).includes('Like total for {id}.'))).toEqual([true, true])
  })

  test.for([
    [['# @yield [a, b] both'], 'each(n) { |a, b| ... }'],
    [['# @yieldparam item [Item] one'], 'each(n) { |item| ... }'],
    [['# @yield once'], 'each(n) { ... }'],
    [['# @overload each(m)', '#   @yieldparam item [Item] one'], 'each(m) { |item| ... }'],
    [['# @overload each { |x| x }', '#   @yieldparam item [Item] one'], 'each { |x| x }'],
  ])('heads a method with the block of %j', async ([comment, call]) => {
    const site = await siteOf(gemWith(inCart(...comment, 'def each(n, &block); end')))
    expect(wordsOf(/<h3>.*<\/h3>/.exec(site.read('Cart.html'))[0])).toBe(call)
  })
})
