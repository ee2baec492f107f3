// Migrating projects that use YARD's tags.
import { readFileSync } from 'node:fs'
import { parse } from 'rdoc-markup'
import { rewrite } from 'rdoc-markup/rewrite'
import { describe, expect, test } from 'vitest'
import { FAULTY_DISK } from './support/command.js'
import { folderWith } from './support/files.js'
import { inCart, MIGRATE, runIn } from './support/project.js'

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
    const { files, cwd } = await runIn([...MIGRATE, '.'], { ...GEM, '.rdoc_options': 'markup: rdoc # old\n' }, context)
    expect(files).toEqual({
      '.rdoc_options': 'markup: markdown # old\n',
      '.yardopts': '--main README.md\r\n-m markdown\r\n',
      'README.md': '# A\n',
      'lib/a.rb': inCart('# @return `a`', 'def a; end'),
      'lib/b.rb': '# `b`\nclass B; end\n',
    })
    expect((await runIn([...MIGRATE, '.'], cwd)).files).toEqual(files)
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
    const { files, stderr } = await runIn([...MIGRATE, '.'], { ...GEM, 'lib/c.rb': ruby }, context)
    expect(files['lib/c.rb']).toBe(ruby.replace('.rdoc', '.md'))
    expect(stderr.match(/\d+(?=:\d+: .*Convert it by hand)/g)).toEqual(['4', '6'])
  })

  test('a comment that cannot be converted is reported, and gets no marker', async (context) => {
    const ruby = '# +c+\n# :include: c.txt\nclass C; end\n'
    const { files, stderr } = await runIn(
      [...MIGRATE, '.'],
      { ...GEM, 'lib/c.rb': ruby, 'lib/c.txt': '+d+\n' },
      context,
    )
    expect([files['lib/c.rb'], files['lib/b.rb']]).toEqual([ruby, '# `b`\nclass B; end\n'])
    expect(stderr).toMatch(/lib\/c.rb:.*convert it by hand/)
  })

  test.concurrent.for([
    ['a file is left out', {}, ['lib/a.rb'], /lib\/b.rb is not among the files/],
    ['a file does not parse', { 'lib/c.rb': 'class' }, ['.'], /does not parse/],
    ['git ignores the .yardopts', { '.gitignore': '.yardopts' }, ['.'], /\.yardopts is left as it is/],
  ])('nothing is changed if %s', async ([, more, paths, reason], context) => {
    const { files, stderr, status } = await runIn([...MIGRATE, ...paths], { ...GEM, ...more }, context)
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
    const { files, status } = await runIn([...MIGRATE, '.'], before, context, withFault('disk'))
    expect([files, status]).toEqual([{ ...before, ...saved }, 1])
  })

  test.skipIf(process.platform === 'win32')('Ctrl-C does not leave it half done', async (context) => {
    const { files } = await runIn([...MIGRATE, '.'], GEM, context, withFault('interrupt'))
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
    const result = await runIn(step.children.at(-1).value.split(' ').slice(1), cwd)
    expect(result.status).toBe(0)
    files = result.files
  }
  expect(files['lib/cart.rb']).toMatch(/Adds an `item`.*@param item \[Item\]/s)
  expect(files['.yardopts']).toBe(`--markup markdown\n${yardopts.replace('.rdoc', '.md')}`)
  expect(files['site/Cart.html']).toMatch(/id="add-instance_method".*undoes that/s)
  expect(Object.keys(files)).toEqual(expect.arrayContaining(['GUIDE.md', 'site/file.GUIDE.html']))
})
