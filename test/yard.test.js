// Projects that use YARD's tags: reading, publishing and checking them.
import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { ToHtmlCrossref } from 'rdoc-markup'
import { checkProject, readProject } from 'rdoc-markup/project'
import { describe, expect, test } from 'vitest'
import { start } from './support/command.js'
import { folderWith } from './support/files.js'
import { inCart, readFiles, runIn, textOf } from './support/project.js'
import { deadLinks, siteOf } from './support/site.js'

const read = (files, options) => readFiles(typeof files === 'string' ? { 'a.rb': files } : files, ['.'], options)
const codesOf = async (files) => checkProject(await read(files)).map(({ code }) => code)

describe('declarations', () => {
  test('methods and attributes need no code, and belong to the class whose comment has them', async () => {
    const project = await read(
      `# Holds lines.\n# @!attribute [r] weight\n#   In grams.\n# @attr_writer owner [String] who pays\n${inCart(
        '# @!method self.build(lines) { |cart| ... }',
        '# Makes one.',
        '',
        'def add; end',
      )}`,
    )
    expect(project.names()).toEqual(['Cart', 'Cart#weight', 'Cart#owner', 'Cart::build', 'Cart#add'])
    expect(
      ['Cart', 'Cart#weight', 'Cart#owner', 'Cart.build', 'Cart#add'].map((name) => textOf(project, name)),
    ).toEqual(['Holds lines.', 'In grams.', 'Returns String — who pays', 'Makes one.', ''])
    expect(project.lookup('Cart#weight')).toMatchObject({ access: 'read', line: 2 })
    expect(project.lookup('Cart.build')).toMatchObject({ parameters: '(lines)', yields: 'cart', code: undefined })
  })

  test('code that defines a declared name gives it its source, and loses no comment', async () => {
    const declared = ['# @!method add(item)', '#   Declared.', 'def add(*args); end', '# @!attribute size', '']
    const project = await read(inCart(...declared, '# Sets it.', 'def size=(size); end'))
    expect(project.lookup('Cart#add')).toMatchObject({ parameters: '(item)', code: { line: 4 } })
    expect([textOf(project, 'Cart#add'), textOf(project, 'Cart#size=')]).toEqual(['Declared.', 'Sets it.'])
  })

  test('a call with a name is a method if its comment has a tag of one', async () => {
    const calls = [
      '# @return [A] b',
      'property :size',
      '# Only prose.',
      'validates :size2',
      '# @return [A]',
      "require 'a'",
    ]
    expect((await read(inCart(...calls))).names()).toEqual(['Cart', 'Cart#size'])
  })

  test('scope, visibility and groups hold for one member, or standing alone for those that follow', async () => {
    const project = await read(
      inCart(
        ...['# @!group Adding', '', '# @!scope class', 'def a; end', 'def b; end', '# @!endgroup', ''],
        ...['# @!visibility private', 'NAMES.each { }', 'def c; end'],
        ...['# @!visibility private', '', 'def d; end', 'public', 'def e; end'],
        ...['# @!visibility private', 'class Hidden; def f; end; end'],
      ),
    )
    const members = project.entries().slice(1)
    expect(members.map(({ name, section }) => `${name} ${section ?? ''}`.trim())).toEqual([
      'Cart::a Adding',
      'Cart#b Adding',
      'Cart#c',
      'Cart#e',
    ])
  })

  test('@!parse is read as if it stood there', async () => {
    const project = await read(inCart('# @!parse', '#   include Comparable', '#   # Its size.', '#   def size; end'))
    expect([project.lookup('Cart').includes, textOf(project, 'Cart#size')]).toEqual([['Comparable'], 'Its size.'])
  })

  test('a reader and a writer with tags keep both their comments', async () => {
    const project = await read(inCart('# @param a [A] b', 'attr_writer :size', '# Reads.', 'attr_reader :size'))
    expect(textOf(project, 'Cart#size')).toBe('Reads. Parameters a (A) — b')
  })

  test('a bare module_function makes the methods below it', async () => {
    const ruby = 'module A\n  module_function\n  def b; end\n  public\n  def c; end\nend\n'
    expect((await read(ruby)).names()).toEqual(['A', 'A::b', 'A#c'])
    expect((await siteOf({ 'a.rb': ruby })).valuesOf('A.html', 'id')).toContain('method-i-b')
  })

  test('C has tags too, and tags: false reads none', async () => {
    const c =
      '/*\n * @return [A] b\n */\nVALUE f(VALUE s) {}\nvoid Init_a() { c = rb_define_class("A", rb_cObject); rb_define_method(c, "f", f, 0); }'
    expect(textOf(await read({ 'a.c': c }), 'A#f')).toBe('Returns A — b')
    const project = await read(inCart('# @!method a', 'def b; end'), { tags: false })
    expect([project.names(), textOf(project, 'Cart#b')]).toEqual([['Cart', 'Cart#b'], '@!method a'])
  })
})

describe('macros and copies', () => {
  test('a macro is inserted in any file, and an attached one in each call', async () => {
    const project = await read({
      'a.rb': inCart('# Adds.', '# @macro slow', 'def add; end', '# Its own.', 'field :size, Integer, 1'),
      'b.rb': `# @!macro slow\n#   @note Slow.\n\n${inCart(
        '# Declares a field.',
        '# @!macro [attach] field',
        '#   @!attribute [r] $1',
        `#     @return [$2] from $0, with \${2-}`,
        'def self.field(*); end',
      )}`,
    })
    expect(textOf(project, 'Cart#add')).toBe('│ Note: Slow. Adds.')
    expect(textOf(project, 'Cart#size')).toBe('Its own. Returns Integer — from field, with Integer, 1')
    expect(textOf(project, 'Cart.field')).toBe('Declares a field.')
  })

  test('(see …) copies from anything, and its links still mean the same', async () => {
    const base =
      'class Base\n  def drop; end\n  private\n  # Like {#drop}.\n  # @param a [A] b\n  # @return [B]\n  def add(a); end\nend\n'
    const project = await read(
      base +
        inCart(
          '# (see Base#add)',
          '# More.',
          '# @return [C]',
          'def put(a); end',
          '# @param (see #put)',
          'def set(a); end',
        ),
    )
    expect(textOf(project, 'Cart#put')).toBe('Like #drop. More. Parameters a (A) — b Returns C')
    expect(textOf(project, 'Cart#set')).toBe('Parameters a (A) — b')
    const formatter = new ToHtmlCrossref({ store: project, context: 'Cart' })
    expect(formatter.convert(project.lookup('Cart#put').document)).toContain('href="Base.html#method-i-drop"')
    expect(checkProject(project)).toEqual([])
  })

  test.for(['api beta', 'private', 'deprecated', 'since 1.0', 'abstract'])('(see …) does not copy @%s', async (tag) => {
    const original = ['# Adds.', `# @${tag}`, '# @note Slow.', 'def add; end']
    const project = await read(inCart(...original, '# (see #add)', 'def put; end'))
    const blocksOf = (name) => project.lookup(name).document.children.map((block) => block.tag ?? block.type)
    expect(blocksOf('Cart#add')).toEqual(['paragraph', tag.split(' ')[0], 'note'])
    expect(blocksOf('Cart#put')).toEqual(['paragraph', 'note'])
  })

  const doubling = Array.from(
    { length: 18 },
    (_, n) => `# @!macro m${n + 1}\n#   @!macro m${n}\n#   @!macro m${n}\n\n`,
  ).join('')
  test.for([
    [
      'a circle of macros',
      inCart('# @!macro a', '#   @!macro b', '', '# @!macro b', '#   @!macro a', 'def c; end'),
      /uses itself/,
    ],
    ['a circle of copies', inCart('# (see #b)', 'def a; end', '# (see #a)', 'def b; end'), /in a circle/],
    [
      'a macro that multiplies',
      `# @!macro m0\n#   text\n\n${doubling}${inCart('# @!macro m18', 'def a; end')}`,
      /too much text/,
    ],
    ['an unknown macro', inCart('# @!macro gone', 'def a; end'), /no macro called gone/],
  ])('%s gets a warning', async ([, ruby, message]) => {
    const warnings = []
    await read(ruby, { onWarning: (warning) => warnings.push(warning) })
    expect(warnings.at(-1)).toMatchObject({ code: 'unexpanded-text', message: expect.stringMatching(message) })
  })

  test('@api and @since hold for what is inside', async () => {
    const project = await read(`# @api private\n# @since 1.0\n${inCart('def a; end', '# @api public', 'def b; end')}`)
    expect([textOf(project, 'Cart#a'), textOf(project, 'Cart#b')]).toEqual(['│ Private API. Since 1.0', 'Since 1.0'])
  })
})

describe('.yardopts', () => {
  const MEMBERS = inCart(
    ...['# @private', 'def a; end', '# @api internal', 'def b; end', '# @api public', 'def c; end'],
    ...['protected', 'def d; end', 'private', 'def e; end'],
  )

  test.for([
    ['', 'abc'],
    ['--protected --no-private', 'bcd'],
    ['--private --hide-api internal', 'acde'],
    ['--api=public', 'c'],
  ])('%j shows %s', async ([yardopts, names]) => {
    const project = await read({ '.yardopts': yardopts, 'a.rb': MEMBERS })
    expect(
      project
        .lookup('Cart')
        .members.map(({ shortName }) => shortName)
        .join(''),
    ).toBe(names)
  })

  test('globs name the source and the pages, each by itself, unless there is a .document', async () => {
    const files = {
      'lib/a.rb': 'class A; end',
      'lib/Old/b.rb': 'class B; end',
      'c.rb': 'class C; end',
      'README.md': 'a',
      'G.md': 'a',
      'H.md': 'a',
    }
    const namesWith = async (more) => (await read({ ...files, ...more })).names().join(' ')
    expect(await namesWith({ '.yardopts': "--exclude old 'lib/**/*.rb' - G.md" })).toBe('A G.md README.md')
    expect(await namesWith({ '.yardopts': '--files H.md # c.rb' })).toBe('A B H.md README.md')
    expect(await namesWith({ '.yardopts': 'lib/*.rb' })).toBe('A G.md H.md README.md')
    expect(await namesWith({ '.yardopts': 'lib/*.rb', '.document': 'c.rb' })).toBe('C')
  })

  test('beside it, a :nodoc: above a method hides that alone', async () => {
    const project = await read({
      '.yardopts': '',
      'a.rb': inCart('# :nodoc:', 'def a; end', '# @return [A]', 'def b; end'),
    })
    expect(project.names()).toEqual(['Cart', 'Cart#b'])
  })

  test('.rdoc_options and options win over it', async () => {
    const files = {
      '.yardopts': '-m markdown --title "My gem" --main G.md',
      '.rdoc_options': 'title: Theirs',
      'G.md': 'a',
    }
    expect((await read(files)).settings).toMatchObject({ format: 'markdown', title: 'Theirs', mainPage: 'G.md' })
    expect((await read(files, { format: 'rdoc' })).settings.format).toBe('rdoc')
  })

  test('it adds and hides tags, and runs nothing', async () => {
    const warnings = []
    const files = {
      '.yardopts': '--tag cost:"Running time" --hide-tag todo --load a.rb --plugin b',
      'a.rb': inCart('# @cost linear', '# @todo more', 'def a; end'),
    }
    expect(textOf(await read(files, { onWarning: ({ message }) => warnings.push(message) }), 'Cart#a')).toBe(
      'Running time linear',
    )
    expect(warnings).toEqual([])
  })

  test.for(['../out', '.', '.git/x', 'link/out'])(
    'a site is not written to its --output-dir %s',
    async (folder, context) => {
      const outer = folderWith({ 'gem/.yardopts': `-o ${folder}`, 'gem/a.rb': inCart() }, context)
      symlinkSync(outer, join(outer, 'gem/link'))
      expect((await start(['--site'], { cwd: join(outer, 'gem') })).stderr).toContain('--site needs --out-dir')
    },
  )

  test('but to one inside the project', async (context) => {
    expect((await runIn(['--site'], { '.yardopts': '-o api', 'a.rb': inCart() }, context)).files).toHaveProperty([
      'api/Cart.html',
    ])
  })
})

describe('a site', () => {
  const CART = `# @api private\n${inCart(
    ...['LIMIT = 1', '# @return [Integer] in grams', 'attr_accessor :weight', 'def initialize; end'],
    ...[
      '# @deprecated Use {#weight}.',
      '# @overload add(line)',
      '#   @return [Array<Line>] all',
      '# @overload add(a, b = 2)',
    ],
    ...['#   @param b [Line] more', 'def add(*); end', 'class Line; end'],
  )}`

  test('has badges, a signature for each overload, defaults, and links in types', async () => {
    const site = await siteOf({ 'a.rb': CART })
    const page = site.read('Cart.html')
    expect(page).toMatch(/<h1.*private API<\/span><\/h1>/)
    expect(page).toMatch(
      /\(line\) <i>→ <a [^>]*>Array<\/a>&lt;<a href="Cart\/Line.html">Line<\/a>&gt;<\/i>.*\n.*\(a, b = 2\).*badge deprecated/,
    )
    expect(page).toMatch(/<code>b<\/code> \(<span class="types"><a href="Cart\/Line.html">.*default <code>2<\/code>/)
    expect(page).not.toContain('instance_method')
    expect(deadLinks(site)).toEqual([])
    expect((await siteOf({ 'a.rb': CART }, { to: 'markdown' })).read('Cart.md')).toMatch(/private API.*Deprecated/s)
  })

  test("keeps YARD's addresses beside a .yardopts, and the checker knows them", async () => {
    const guide = '{Cart#add} [a](Cart.html#add-instance_method) [b](file.README.html) {file:README.md c}'
    const files = { '.yardopts': '', 'a.rb': CART, 'docs/GUIDE.md': guide, 'README.md': '# A' }
    const site = await siteOf(files)
    const ids = ['LIMIT-constant', 'weight-instance_method', 'weight=-instance_method', 'initialize-instance_method']
    expect(site.valuesOf('Cart.html', 'id')).toEqual(expect.arrayContaining(ids))
    expect(site.valuesOf('file.GUIDE.html', 'content')).toContain('0; url=docs/GUIDE_md.html')
    expect(site.read('docs/GUIDE_md.html')).toMatch(
      /method-i-add"><code>Cart#add.*method-i-add">a<.*README_md.html">b<.*README_md.html">c</,
    )
    expect([deadLinks(site), await codesOf(files)]).toEqual([[], []])
  })
})

describe('the checker', () => {
  const around = (comment, signature = 'item, count = 1') =>
    inCart(...comment.split('\n').map((line) => `# ${line}`), `def add(${signature}); end`, 'def remove; end')

  // biome-ignore format: one line for each example
  test.concurrent.for([
    ['unknown-parameter', '@param [A] itme b', '@param [A] item b'],
    ['unknown-parameter', '@param other [A] b'],
    ['unknown-parameter', '@overload add(a)\n  @param item [A] b'],
    ['duplicate-parameter', '@param item a\n@param item b'],
    ['unknown-tag', '@returns [A] b\n  and more', '@return [A] b\n  and more'],
    ['unknown-tag', '@return [A]\n@params are kept'],
    ['unclosed-types', '@return [Array<A>, nil the lines', '@return [Array<A>, nil] the lines'],
    ['unknown-tag', '@return [A]\n@example:\n  a'],
    ['unclosed-types', '@return [Array<A] the lines'],
    ['unresolved-reference', 'Like {#remvoe it}.', 'Like {#remove it}.'],
    ['unresolved-reference', '(see #remvoe)', '(see #remove)'],
    ['unresolved-reference', 'Like {Gone}.'],
  ])('%s: %j', async ([code, comment, fixed = comment], context) => {
    expect(await codesOf(around(comment))).toEqual([code])
    expect((await runIn(['--check', '--fix', '.'], { 'a.rb': around(comment) }, context)).files['a.rb']).toBe(around(fixed))
  })

  test.for([
    ['@param item[Array<b>, #<<] a\n@example +a b+\n  opts[:x] `a b`'],
    ['@params is a variable, {id} a placeholder, and {String#size} is known'],
    ['<tt>{Cart}</tt> and {Cart}'],
    ['@param anything [A] b', '*args'],
    ['@param *item a\n@param count: b\n@param block c'],
  ])('%j is no mistake', async ([comment, signature]) => {
    expect(await codesOf(around(comment, signature))).toEqual([])
  })
})

describe('YARD', () => {
  test('--tags and --no-tags switch the reading of tags', async () => {
    expect((await start(['--tags', '--to', 'text'], { input: '@return [A]' })).stdout).toContain('Returns')
    const files = { 'a.rb': inCart('# @param other [A]', 'def a(b); end') }
    expect([
      (await runIn(['--check', '.'], files)).status,
      (await runIn(['--check', '--no-tags', '.'], files)).status,
    ]).toEqual([1, 0])
  })

  test('a page has links in braces only in a YARD gem', async () => {
    const files = { 'a.rb': inCart(), 'a.md': '{Cart it}' }
    expect(textOf(await readFiles(files), 'a.md')).toBe(files['a.md'])
    expect(textOf(await readFiles({ ...files, '.yardopts': '' }), 'a.md')).toBe('it')
  })

  test('declarations work without their !, except @!parse', async () => {
    const tags = ['@method a', '@attribute b', '@attr c', '@attr_reader d', '@parse def e; end']
    const project = await readFiles({ 'a.rb': inCart(...tags.flatMap((tag) => [`# ${tag}`, ''])) })
    expect(project.names()).toEqual(['Cart', 'Cart#a', 'Cart#b', 'Cart#c', 'Cart#d'])
  })

  test.each([
    [90_000, 1, false],
    [110_000, 1, true],
    [90_000, 24, false],
    [90_000, 28, true],
  ])('a macro of %i characters, used %i times, is too much: %s', async (size, uses, isTooMuch) => {
    const calls = Array.from({ length: uses }, (_, index) => `# @!macro m\ndef a${index}; end`)
    const project = await readFiles({
      'a.rb': `# @!macro m\n#   ${'a'.repeat(size)}\n\nclass Cart\n${calls.join('\n')}\nend\n`,
    })
    expect(checkProject(project).some(({ code }) => code === 'unexpanded-text')).toBe(isTooMuch)
  })

  test('.yardopts names the readme and typed tags', async () => {
    const warnings = []
    const root = folderWith({
      '.yardopts': '--readme G.md --type-tag gives:Gives --type-name-tag takes:Takes --embed-mixins --query true',
      'G.md': 'a',
      'README.md': 'a',
      'a.rb': inCart('# @gives [A] b', '# @takes c [D] e', 'def a; end'),
    })
    const project = await readProject(['.'], { root, onWarning: ({ message }) => warnings.push(message) })
    expect([project.mainPage.file, warnings]).toEqual(['G.md', []])
    expect(textOf(project, 'Cart#a')).toBe('Gives A — b Takes c (D) — e')
  })

  test('a comment beside a method or above a class variable is not shown', async () => {
    const project = await readFiles({
      '.yardopts': '',
      'a.rb': inCart('# Above.', '@@a = 1', 'def b; end # Beside.'),
    })
    expect(project.names().map((name) => textOf(project, name))).toEqual(['', ''])
  })
})

describe('more of YARD', () => {
  test.for(['@deprecated', '@abstract', '@note a', '@todo a', '@private', '@api private'])(
    'a site has a badge for %s',
    async (tag) => {
      const site = await siteOf({ 'a.rb': inCart(`# ${tag}`, 'def a; end') })
      expect(site.read('Cart.html')).toContain('class="badge')
    },
  )

  test('@see and names in braces are links, and an example is Ruby', async () => {
    const comment = ['# {.build} {Cart::LIMIT}', '# @see #b', '# @see https://e.org/a', '# @example', '#   not ) Ruby']
    const site = await siteOf({
      'a.rb': inCart('LIMIT = 1', 'def self.build; end', 'def b; end', ...comment, 'def z; end'),
    })
    expect(site.read('Cart.html').split('id="method-i-z"')[1]).toMatch(
      /#method-c-build".*#LIMIT".*<pre class="ruby".*#method-i-b".*href="https:..e.org.a"/s,
    )
  })

  test("a comment's own @param and @option replace the copied ones", async () => {
    const tags = (word) => [`# @param a [A] ${word}`, `# @option a [B] :b ${word}`]
    const original = [...tags('old'), '# @param c [C] kept', 'def x(a, c); end']
    const text = textOf(
      await readFiles({ 'a.rb': inCart(...original, '# (see #x)', ...tags('new'), 'def y(a, c); end') }),
      'Cart#y',
    )
    expect(text.match(/old|new|kept/g).sort()).toEqual(['kept', 'new', 'new'])
  })

  test('an attribute is read-write by default, and @param makes a call a method', async () => {
    const lines = ['# @!attribute a', '', '# @!attribute [w] b', '', '# @param x [A]', 'property :c']
    const { members } = (await readFiles({ 'a.rb': inCart(...lines) })).lookup('Cart')
    expect(members.map(({ access, kind }) => access ?? kind)).toEqual(['read-write', 'write', 'method'])
  })
})
