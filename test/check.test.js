import { readFileSync } from 'node:fs'
import { checkProject, readProject } from 'rdoc-markup/project'
import { describe, expect, test } from 'vitest'
import { folderWith } from './support/files.js'
import { classWith, inCart, MARKER, readFiles } from './support/project.js'

const CART = `module Shop
  # A cart.
  # == Prices
  class Cart
    delegate :size, to: :items
    def total = Money::Amount.new
    def secret; end # :nodoc:
  end
  class Order < Record; end
  class Proxy
    private def method_missing(*); end
  end
end
`

/** Each warning as its file, line and code, and the text that it points at. */
async function warningsIn(files, options) {
  const project = await readProject(['.'], { root: folderWith(files) })
  return checkProject(project, options).map(({ file, code, position: { start, end } }) => {
    return `${file}:${start.line} ${code} ${files[file].slice(start.offset, end.offset)}`
  })
}

const inComment = (text) => warningsIn({ 'cart.rb': CART, 'a.rb': `# ${text}\nclass Shop::Cart; end\n` })

test('only what the documentation shows is checked, and each comment once', async () => {
  const ruby = `# +a remark+
require 'b'

class A
  # Shown, with opts[:x],
  #--
  # +hidden part+
  #++
  # for both.
  attr_reader :a, :b

  # +not documented+
  def c # :nodoc:
    # +in code+
  end

  # +private one+
  private def d; end
end
`
  const c =
    '/*\n * Is *very\n * safe*.\n */\nstatic VALUE f(VALUE self) {}\nvoid Init_b() {\n  cB = rb_define_class("B", rb_cObject);\n  rb_define_method(cB, "f", f, 0);\n}\n'
  expect(await warningsIn({ 'a.rb': ruby, 'b.c': c })).toEqual([
    'a.rb:5 accidental-link opts[:x]',
    'b.c:2 phrase-in-word-pair *very\n * safe*',
  ])
})

test('plain text is not checked, a fence holds back the fixes, and a lost include is looked for', async () => {
  const root = folderWith({ LICENSE: '+a b+', 'a.rdoc': '```\na[1]\n```\n:include: io/b.rdoc', 'doc/io/b.rdoc': '' })
  expect(
    checkProject(await readProject(['.'], { root })).map(({ code, edits, fix }) => edits ?? `${code}: ${fix}`),
  ).toEqual([
    expect.stringMatching(/^markdown-fence/),
    expect.stringMatching(/^accidental-link/),
    expect.stringMatching(/^markdown-fence/),
    'include-failed: If doc/io/b.rdoc is meant, add doc to the include path',
  ])
})

describe('references', () => {
  test.each([
    'Cart#totl',
    '#totl',
    'Cart::LIMIT',
    'Shop::Carr',
    'rdoc-ref:Gone',
    'rdoc-ref:Gone#total',
    'rdoc-ref:Cart#gone',
    'rdoc-ref:#secret',
    'rdoc-ref:doc/gone.rdoc',
    'rdoc-ref:Money::Bank#rate',
    'rdoc-ref:Order#save',
    'rdoc-ref:Cart#call',
  ])('%s leads nowhere', async (name) => {
    expect(await inComment(`See ${name}`)).toEqual([`a.rb:1 unresolved-reference ${name}`])
  })

  test('names outside the project, and those that only running it would show, are no mistakes', async () => {
    const outside = 'String String#gone rdoc-ref:String rdoc-ref:IO#read Money::Bank#rate Person.find Shop::Plugin'
    const unseen = 'Cart#size Cart#to_s Cart.new Order#save Proxy#anything Cart#secret'
    expect(await inComment(`${outside} ${unseen} Shop::Carts Cart::STATE_* #c0ffee Cart@Prices`)).toEqual([])
  })

  test('the nearest name is suggested', async () => {
    const root = folderWith({ 'cart.rb': CART, 'README.rdoc': 'Shop::Cart#totl', 'CHANGELOG.md': 'Shop::Cart#gone' })
    expect(checkProject(await readProject(['.'], { root }))).toMatchObject([
      { file: 'README.rdoc', fix: 'Did you mean Shop::Cart#total?' },
    ])
  })

  test('a heading is missing only if all of them are known', async () => {
    expect(await inComment('Cart@Taxes')).toEqual(['a.rb:1 missing-anchor Cart@Taxes'])
    const ruby = '# A@Taxes IO@Position\n# :include: gone.rdoc\nclass A; end\nclass IO\n  def a; end\nend\n'
    expect(await warningsIn({ 'a.rb': ruby })).toEqual(['a.rb:2 include-failed :include: gone.rdoc'])
  })

  test('a reference is dead in a project of pages too, and in plain text', async () => {
    expect(await warningsIn({ 'a.rdoc': 'rdoc-ref:Cart Cart#add', README: 'a[1] rdoc-ref:gone.rdoc' })).toEqual([
      'README:1 unresolved-reference rdoc-ref:gone.rdoc',
      'a.rdoc:1 unresolved-reference rdoc-ref:Cart',
    ])
  })

  test.each([
    ['CHANGELOG.md', 0],
    ['History.rdoc', 0],
    ['doc/release_notes/1.0.rdoc', 0],
    ['UPGRADING.md', 0],
    ['doc/newsletter.rdoc', 1],
    ['changeset.md', 1],
  ])('%s gets %i warnings for a name that is gone', async (name, count) => {
    expect(await warningsIn({ 'cart.rb': CART, [name]: 'Shop::Cart#gone' })).toHaveLength(count)
  })
})

describe('links', () => {
  test('to files and their headings', async () => {
    const files = {
      'doc/guide.rdoc': '== Get started\n{a}[../README.md#my_title] {b}[link:README_md.html] {c}[gone_rdoc.html]',
      'logo one.png': '',
      'README.md': `# my_title
[a](doc/guide.rdoc#get-started) [b](doc/guide.rdoc#label-Get+started) [c](doc) ![d](logo%20one.png) [e](#my_title)
[f](https://example.org/gone.md) [g](../../issues) [h](/gone) [i](Shop/Cart.html)
[j](doc/gone.md) [k](doc/guide.rdoc#nope) ![l](gone.png)`,
    }
    expect(await warningsIn(files)).toEqual([
      'README.md:3 missing-file [i](Shop/Cart.html)',
      'README.md:4 missing-file [j](doc/gone.md)',
      'README.md:4 missing-anchor [k](doc/guide.rdoc#nope)',
      'README.md:4 missing-image ![l](gone.png)',
      'doc/guide.rdoc:2 missing-file {c}[gone_rdoc.html]',
    ])
  })

  test('a reference to a heading of the same page', async () => {
    const files = {
      'a.rb': '# == Prices\nclass A\n  # rdoc-ref:@Prices rdoc-ref:@Taxes\n  def a; end\nend\n',
      'b.rdoc': '{a}[rdoc-ref:@Step-2A] {b}[rdoc-ref:@Nope]\n\n== Step-2A\n',
    }
    expect(await warningsIn(files)).toEqual([
      'a.rb:3 missing-anchor rdoc-ref:@Taxes',
      'b.rdoc:1 missing-anchor {b}[rdoc-ref:@Nope]',
    ])
  })

  test('an anchor may be anywhere on the page that shows the link', async () => {
    const files = {
      'a.rb': '# == Prices\nclass A\n  # {a}[#label-Prices] {b}[#nope]\n  def a; end\nend\n',
      'guide.rdoc': ':include: toc.rdoc\n\n== Start\n',
      'toc.rdoc': '{a}[#label-Start]\n',
    }
    expect(await warningsIn(files)).toEqual(['a.rb:3 missing-anchor {b}[#nope]'])
  })
})

describe('silence', () => {
  const NEXT = 'rdoc-markup-disable-next-line'

  test.each([
    ['a.rb', `# A\n#--\n# ${NEXT}\n#++\n# +a b+\n# +c d+\nclass A; end\n`],
    ['a.rb', `#--\n# ${NEXT} accidental-link, flag-becomes-dash -- a reason\n#++\n# a[1] --b +c d+\nclass A; end\n`],
    ['a.rb', '# rdoc-markup-disable-file accidental-link\n\n# a[1]\n# a[2] +c d+\nclass A; end\n'],
    [
      'a.c',
      `/* Document-class: A\n *--\n * ${NEXT}\n *++\n * +a b+\n * +c d+\n */\nvoid Init_a() { cA = rb_define_class("A", rb_cObject); }\n`,
    ],
    ['a.rdoc', `--\r\n${NEXT}\r\n++\r\n\r\n+a b+\r\n+c d+\r\n`],
    ['a.rdoc', 'To silence, write:\n\n  rdoc-markup-disable-file\n\n+c d+\n'],
  ])('in %s: %j', async (name, text) => {
    expect(await warningsIn({ [name]: text })).toEqual([expect.stringMatching(/ \+c d\+$/)])
  })

  test('in Markdown a mark is an HTML comment, and in a fence only an example', async () => {
    const text = `<!-- ${NEXT} missing-file -->\n[a](a.txt)\n\n~~~\n<!-- rdoc-markup-disable-file -->\n~~~\n[b](b.txt)\n`
    expect(await warningsIn({ 'a.md': text })).toEqual(['a.md:7 missing-file [b](b.txt)'])
  })

  test.each([
    `${NEXT}\n+a b+`,
    '--\nrdoc-markup-disable-line\n++\n+a b+',
    `--\n${NEXT} phrase-in-word-pairs\n++\n+a b+`,
    `+a b+\n--\n${NEXT}\n++`,
  ])('%j silences nothing, and is reported', async (text) => {
    const codes = (await warningsIn({ 'a.rdoc': text })).map((warning) => warning.split(' ')[1])
    expect(codes.sort()).toEqual(['invalid-mark', 'phrase-in-word-pair'])
  })

  test('ignore takes known codes', async () => {
    const files = { 'a.rdoc': 'a[1] +b c+' }
    expect(await warningsIn(files, { ignore: ['accidental-link'] })).toEqual(['a.rdoc:1 phrase-in-word-pair +b c+'])
    await expect(warningsIn(files, { ignore: ['acidental-link'] })).rejects.toThrow('Did you mean accidental-link?')
  })
})

describe('Markdown that is read as RDoc', () => {
  const rubyWith = (count, more = '') => ({
    'a.rb': `${'# Gives `a b`.\n'.repeat(count)}# --flag ${more}\nclass A; end\n`,
  })

  test('gets one warning for the whole file', async () => {
    expect(await warningsIn(rubyWith(8))).toEqual(['a.rb:1 markdown-file `a b`'])
  })

  test.each([
    ['there are few', rubyWith(7), {}, 8],
    ['the file has RDoc markup too', rubyWith(8, '+a+ <tt>b</tt> {c}[https://example.org]'), {}, 9],
    ['that warning is ignored', rubyWith(8), { ignore: ['markdown-file'] }, 9],
  ])('gets one for each place if %s', async (_, files, options, count) => {
    expect(await warningsIn(files, options)).toHaveLength(count)
  })
})

test('the guide has a row for each warning code', () => {
  const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8')
  const codes = /WARNING_CODES = \[(.*?)\]/s.exec(read('../packages/markup/src/errors.ts'))[1].match(/[a-z-]+/g)
  const rows = read('../docs/checking.md').match(/(?<=^\| `)[a-z-]+(?=` \|)/gm)
  expect(rows.sort()).toEqual(codes.sort())
})

test('a reference to a private method is a mistake', async () => {
  const project = await readFiles({ 'a.rb': inCart('# rdoc-ref:#b', 'def a; end', 'private def b; end') })
  expect(checkProject(project)).toMatchObject([{ code: 'unresolved-reference' }])
})

test('a mark at the end of a C file silences all of it', async () => {
  const c = '/* Document-class: A\n * a[1] +b c+\n */\nvoid Init_a() { cA = rb_define_class("A", rb_cObject); }\n'
  expect(checkProject(await readFiles({ 'a.c': c }))).toHaveLength(2)
  expect(checkProject(await readFiles({ 'a.c': `${c}/* rdoc-markup-disable-file */\n` }))).toEqual([])
})

test('a marker at the top answers the warning markdown-file', async () => {
  const text = classWith('Gives `a b`.').repeat(8)
  expect(checkProject(await readFiles({ 'a.rb': text }))).toMatchObject([{ code: 'markdown-file' }])
  expect(checkProject(await readFiles({ 'a.rb': MARKER + text }))).toEqual([])
})

test("a method of Ruby's class is not checked, and neither is a word that the code mentions", async () => {
  const cart = (code) => ({ 'a.rb': inCart('# rdoc-ref:String#gone Cart#made', 'def a; end', code) })
  expect(checkProject(await readFiles(cart('%w[made].each { define_method(_1) {} }')))).toEqual([])
  expect(checkProject(await readFiles(cart('')))).toMatchObject([{ message: expect.stringContaining('Cart#made') }])
})
