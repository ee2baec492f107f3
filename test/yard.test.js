// Projects that use YARD's tags: reading, publishing, checking and migrating them.
import { readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { convert, parse, ToText } from 'rdoc-markup'
import { checkProject, readProject } from 'rdoc-markup/project'
import { rewrite } from 'rdoc-markup/rewrite'
import { describe, expect, test } from 'vitest'
import { FAULTY_DISK, start } from './support/command.js'
import { folderWith } from './support/files.js'
import { deadLinks, siteOf } from './support/site.js'

const MIGRATE = ['--to', 'markdown', '--write']
const inCart = (...lines) => `class Cart\n${lines.map((line) => `  ${line}`.trimEnd()).join('\n')}\nend\n`
const read = (files, options) =>
  readProject(['.'], { root: folderWith(typeof files === 'string' ? { 'a.rb': files } : files), ...options })
const textOf = (project, name) =>
  convert(project.lookup(name).document, new ToText({ width: 200 }))
    .replace(/\s+/g, ' ')
    .trim()
const codesOf = async (files) => checkProject(await read(files)).map(({ code }) => code)

async function run(args, files, context, env) {
  const cwd = typeof files === 'string' ? files : folderWith(files, context)
  const result = await start(args, { cwd, env })
  const names = readdirSync(cwd, { recursive: true }).filter((name) => statSync(join(cwd, name)).isFile())
  const texts = names.map((name) => [name.replaceAll('\\', '/'), readFileSync(join(cwd, name), 'utf8')])
  return { ...result, cwd, files: Object.fromEntries(texts) }
}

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
    expect(project.lookup('Cart#put').document.children[0].children[1].url).toBe('rdoc-ref:Base#drop')
    expect(checkProject(project)).toEqual([])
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
    expect(await namesWith({ '.yardopts': '--files H.md # c.rb' })).toBe('A B C H.md README.md')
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
    expect(warnings).toEqual(['--load a.rb is ignored: it would run Ruby', '--plugin b is ignored: it would run Ruby'])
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
    expect((await run(['--site'], { '.yardopts': '-o api', 'a.rb': inCart() }, context)).files).toHaveProperty([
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
    expect(site.valuesOf('file.GUIDE.html', 'content')).toEqual(['0; url=docs/GUIDE_md.html'])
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
    expect((await run(['--check', '--fix', '.'], { 'a.rb': around(comment) }, context)).files['a.rb']).toBe(around(fixed))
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

describe('migration', () => {
  test('converts the text in tags, and keeps the rest byte for byte', async () => {
    const comment = (code, bold) => [
      ...[
        `# Adds ${code}, not \\{Cart} but {#drop}.`,
        '#',
        '#   @cart.add',
        `# @param\titem [Array<b>, #*]  - the ${code}`,
      ],
      ...[`#          and ${bold}`, '# @example +a+', '#    add(+a+)  ', '# @overload add(a)', `#   Takes ${code}.`],
      ...[`#   @option a [A] :b (*c*) ${bold}`, '# @!macro m', `#   @note ${code}`, 'def add(item); end'],
    ]
    const expected = inCart(...comment('`a`', '**b**')).replace('#   @cart', '#     @cart')
    expect(await rewrite(inCart(...comment('+a+', '*b*')), { path: 'a.rb' })).toBe(`# :markup: markdown\n\n${expected}`)
  })

  const GEM = {
    '.yardopts': '--main README.rdoc\r\n-m rdoc\r\n',
    'README.rdoc': '= A\n',
    'lib/a.rb': inCart('# @return +a+', 'def a; end'),
    'lib/b.rb': '# +b+\nclass B; end\n',
  }

  test('beside a .yardopts it names Markdown there, and a second run changes nothing', async (context) => {
    const { files, cwd } = await run([...MIGRATE, '.'], { ...GEM, '.rdoc_options': 'markup: rdoc # old\n' }, context)
    expect(files).toEqual({
      '.rdoc_options': 'markup: markdown # old\n',
      '.yardopts': '--main README.md\r\n-m markdown\r\n',
      'README.md': '# A\n',
      'lib/a.rb': inCart('# @return `a`', 'def a; end'),
      'lib/b.rb': '# `b`\nclass B; end\n',
    })
    expect((await run([...MIGRATE, '.'], cwd)).files).toEqual(files)
  })

  test('links to files follow, and RDoc that only YARD shows is reported', async (context) => {
    const ruby = inCart(
      '# See {file:README.rdoc it}.',
      '@@a = 1',
      'B = 1 # a +b+',
      '# @!parse',
      '#   # The +c+.',
      '#   attr :c',
    )
    const { files, stderr } = await run([...MIGRATE, '.'], { ...GEM, 'lib/c.rb': ruby }, context)
    expect(files['lib/c.rb']).toBe(ruby.replace('.rdoc', '.md'))
    expect(stderr.match(/\d+(?=:\d+: .*Convert it by hand)/g)).toEqual(['4', '6'])
  })

  test('a comment that cannot be converted is reported, and gets no marker', async (context) => {
    const ruby = '# +c+\n# :include: c.txt\nclass C; end\n'
    const { files, stderr } = await run([...MIGRATE, '.'], { ...GEM, 'lib/c.rb': ruby, 'lib/c.txt': '+d+\n' }, context)
    expect([files['lib/c.rb'], files['lib/b.rb']]).toEqual([ruby, '# `b`\nclass B; end\n'])
    expect(stderr).toMatch(/lib\/c.rb:.*convert it by hand/)
  })

  test.concurrent.for([
    ['a file is left out', {}, ['lib/a.rb'], /lib\/b.rb is not among the files/],
    ['a file does not parse', { 'lib/c.rb': 'class' }, ['.'], /does not parse/],
    ['git ignores the .yardopts', { '.gitignore': '.yardopts' }, ['.'], /\.yardopts is left as it is/],
  ])('nothing is changed if %s', async ([, more, paths, reason], context) => {
    const { files, stderr, status } = await run([...MIGRATE, ...paths], { ...GEM, ...more }, context)
    expect([files, status]).toEqual([{ ...GEM, ...more }, 1])
    expect(stderr).toMatch(reason)
  })

  const withFault = (FAULT) => ({ FAULT, SAVED: 'lib/a.rb', NODE_OPTIONS: FAULTY_DISK })

  test.concurrent.for([
    ['the disk is full', 'FULL', {}],
    ['a file is saved meanwhile', 'EDITED', { 'lib/a.rb': 'saved meanwhile\n' }],
    ['the last file cannot be put in place', 'STUCK', {}],
  ])('all is as it was if %s', async ([, word, saved], context) => {
    const before = { ...GEM, 'lib/z.rb': `# +${word}+\nclass Z; end\n` }
    const { files, status } = await run([...MIGRATE, '.'], before, context, withFault('disk'))
    expect([files, status]).toEqual([{ ...before, ...saved }, 1])
  })

  test.skipIf(process.platform === 'win32')('Ctrl-C does not leave it half done', async (context) => {
    const { files } = await run([...MIGRATE, '.'], GEM, context, withFault('interrupt'))
    expect(files).toMatchObject({ 'lib/b.rb': '# `b`\nclass B; end\n' })
  })
})

test('the gem in the guide moves over as the guide says', async (context) => {
  const blocks = parse(readFileSync('docs/yard.md', 'utf8'), { format: 'markdown' }).children
  const typed = (wanted) => `${blocks.find(({ language }) => language === wanted).value}\n`
  const yardopts = '--no-private\nlib/**/*.rb\n-\nGUIDE.rdoc\n'
  const cwd = folderWith({ '.yardopts': yardopts, 'lib/cart.rb': typed('ruby'), 'GUIDE.rdoc': '= Guide\n' }, context)
  let files
  for (const step of blocks.find(({ type }) => type === 'list').children) {
    const result = await run(step.children.at(-1).value.split(' ').slice(1), cwd)
    expect(result.status).toBe(0)
    files = result.files
  }
  expect(files['lib/cart.rb']).toMatch(/Adds an `item`.*@param item \[Item\]/s)
  expect(files['.yardopts']).toBe(`--markup markdown\n${yardopts.replace('.rdoc', '.md')}`)
  expect(files['site/Cart.html']).toMatch(/id="add-instance_method".*undoes that/s)
  expect(Object.keys(files)).toEqual(expect.arrayContaining(['GUIDE.md', 'site/file.GUIDE.html']))
})
