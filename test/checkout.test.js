// Checkouts as people keep them: which files are read, with which settings, and which may be written.
import { execFileSync, spawnSync } from 'node:child_process'
import { readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { readProject } from 'rdoc-markup/project'
import { describe, expect, test } from 'vitest'
import { COMMAND, start } from './support/command.js'
import { folderWith } from './support/files.js'

const MISTAKE = '# Reads opts[:x].\nclass A; end\n'
const MARKDOWN = '# Call `save now`, as [the guide](https://example.org) says.\nclass A; end\n'
const WRITERS = [
  ['--check', '--fix'],
  ['--to', 'markdown', '--write'],
]

const all = (text, ...paths) => Object.fromEntries(paths.map((path) => [path, text]))

/** Runs the command in `inside`, and gives the files that are no longer as they were. */
async function changedBy(args, files, context, inside = '.') {
  const root = typeof files === 'string' ? files : folderWith(files, context)
  const state = () =>
    readdirSync(root, { recursive: true })
      .filter((path) => statSync(join(root, path)).isFile())
      .map((path) => [path.replaceAll('\\', '/'), readFileSync(join(root, path), 'latin1')])
  const before = state()
  const result = await start(args, { cwd: join(root, inside) })
  const after = new Map(state())
  return { ...result, changed: before.flatMap(([path, text]) => (after.get(path) === text ? [] : path)).sort() }
}

async function filesRead(files, paths = ['.'], options = {}) {
  const warnings = []
  const root = typeof files === 'string' ? files : folderWith(files)
  const project = await readProject(paths, { root, onWarning: ({ message }) => warnings.push(message), ...options })
  const read = [...project.modules().flatMap((module) => module.files), ...project.pages().map(({ file }) => file)]
  return { read: [...new Set(read)].sort(), warnings, project }
}

describe('what git and Bundler leave around', () => {
  const OWN = ['lib/a.rb', 'logs/keep.rb', 'sub/b.rb', 'vendor/ours.rb']
  const GENERATED = ['ext/made.rb', 'lib/made.rb', 'lib/parsers/a.rb', 'module/a.rb', 'sub/sig/a.rb']
  const IGNORED = [
    'made.rb',
    'pkg/a-1/lib/a.rb',
    'tmp/a.rb',
    'logs/a.rb',
    'sub/local.rb',
    'mine.rb',
    'vendor/bundle/a.rb',
    'node_modules/a.rb',
  ]
  const CHECKOUT = {
    ...all(MISTAKE, ...OWN, ...GENERATED, ...IGNORED),
    '.gitignore': '\ufeff/pkg/\r\ntmp\r\nmade.rb\r\nlib/parsers/\r\nlogs/*\r\n!logs/keep.rb\r\nsig\r\nb.rb\r\nA.RB',
    '.git/info/exclude': 'mine.rb',
    'sub/.gitignore': '/local.rb\n!b.rb',
    'module/.git': 'gitdir: ../.git/modules/module',
  }

  test('is skipped, but generated code and a submodule are read', async () => {
    expect((await filesRead(CHECKOUT)).read).toEqual([...OWN, ...GENERATED].sort())
  })

  test('is skipped by a pattern with so many wildcards that matching it as it is would not end', async () => {
    const deep = 'a/'.repeat(60)
    const files = { '.gitignore': `${'**/a/'.repeat(12)}**/b.md`, [`${deep}b.md`]: '', [`${deep}c.md`]: '' }
    expect((await filesRead(files)).read).toEqual([`${deep}c.md`])
  })

  test.concurrent.for(WRITERS)('is never written by %s', async (args, context) => {
    expect((await changedBy([...args, '.'], CHECKOUT, context)).changed).toEqual(OWN)
  })

  test.concurrent.for(WRITERS)(
    'is written by %s if it is named outright, unless it is generated',
    async (args, context) => {
      const named = ['tmp', 'made.rb', 'vendor/bundle', 'module', 'lib/made.rb', 'lib/parsers']
      const { changed, stderr } = await changedBy([...args, ...named], CHECKOUT, context)
      expect(changed).toEqual(['made.rb', 'module/a.rb', 'tmp/a.rb', 'vendor/bundle/a.rb'])
      expect(stderr).toMatch(/lib\/made.rb.* left as it is, because git does not keep it/)
    },
  )

  test.concurrent('is read if a .document lists it, and still not written', async (context) => {
    const files = { ...CHECKOUT, '.document': 'tmp **/a.rb made.rb' }
    const root = folderWith(files, context)
    expect((await filesRead(root)).read).toEqual([
      'lib/a.rb',
      'lib/parsers/a.rb',
      'logs/a.rb',
      'made.rb',
      'module/a.rb',
      'sub/sig/a.rb',
      'tmp/a.rb',
    ])
    const { changed, stderr } = await changedBy([...WRITERS[1], '.'], root)
    expect([changed, stderr]).toEqual([['lib/a.rb'], expect.stringContaining('Left alone: 6 files')])
  })

  test.concurrent('stays ignored from a folder further down, and a project that is itself ignored is whole', async (context) => {
    expect((await changedBy([...WRITERS[0], '.'], CHECKOUT, context, 'logs')).changed).toEqual(['logs/keep.rb'])
    expect(
      (await changedBy([...WRITERS[0], 'lib'], { ...CHECKOUT, 'pkg/a-1/a.gemspec': '' }, context, 'pkg/a-1')).changed,
    ).toEqual(['pkg/a-1/lib/a.rb'])
  })

  test.concurrent('is not written through a link, and neither is a file of another kind', async (context) => {
    const root = folderWith({ '.gitignore': 'tmp', 'tmp/a.rb': MISTAKE, Rakefile: 'env = opts[:env]\n' }, context)
    symlinkSync('tmp/a.rb', join(root, 'a.rb'))
    symlinkSync('Rakefile', join(root, 'b.rdoc'))
    const { changed, stderr } = await changedBy([...WRITERS[0], '.'], root)
    expect([changed, stderr]).toEqual([[], 'Checked 2 files and made 0 fixes: 2 warnings left.\n'])
  })

  test.concurrent.for(WRITERS)('is not written by %s through a link to its folder', async (args, context) => {
    const root = folderWith({ 'vendor/bundle/a/a.rb': MISTAKE, 'vendor/bundle/a/README.rdoc': 'a[1]' }, context)
    symlinkSync('vendor/bundle/a', join(root, 'dependency'))
    expect((await changedBy([...args, '.'], root)).changed).toEqual([])
  })

  test.concurrent('is not converted by --out-dir, nor is what --exclude names', async (context) => {
    const cwd = folderWith({ '.gitignore': 'tmp', ...all('a', 'a.md', 'tmp/b.md', 'old/c.md', 'test/d.md') }, context)
    await start(['--to', 'html', '--exclude', 'old$', '--out-dir', 'out', '.'], { cwd })
    expect(readdirSync(join(cwd, 'out'), { recursive: true }).sort()).toEqual([
      'a.html',
      'test',
      join('test', 'd.html'),
    ])
  })
})

describe('the kind of a file', () => {
  const CODE = 'opts = {}\nputs opts[:x], +opts\n'

  test.concurrent.for([
    [['Rakefile'], 'Rakefile'],
    [['a.rake'], 'a.rake'],
    [['a.gemspec'], 'a.gemspec'],
    [['CMakeLists.txt'], 'CMakeLists.txt'],
    [['.'], 'notes.txt'],
    [['.'], 'listed.page'],
    [['--from', 'rdoc', 'a.rb'], 'a.rb'],
    [['--from', 'rdoc', 'a.md'], 'a.md'],
  ])('%j rewrites nothing in %s', async ([args, name], context) => {
    const files = { [name]: CODE, '.document': 'listed.page notes.txt' }
    for (const writer of WRITERS) expect((await changedBy([...writer, ...args], files, context)).changed).toEqual([])
  })

  test.concurrent('plain text is rewritten if it is named, and no fix is promised where none is made', async (context) => {
    const files = all('Use opts[:x].\n', 'notes.txt', 'Rakefile')
    expect((await changedBy([...WRITERS[0], 'notes.txt'], files, context)).changed).toEqual(['notes.txt'])
    expect((await changedBy(['--check', 'Rakefile'], files, context)).stderr).toBe('Checked 1 file: 1 warning.\n')
  })

  test("a script with Ruby's first line is source, and another is nothing", async () => {
    const files = { 'exe/a': `#!/usr/bin/env ruby\n${MISTAKE}`, 'exe/b': '#!/bin/sh\n', BUILD: '#!/bin/sh\n' }
    expect((await filesRead(files)).read).toEqual(['exe/a'])
  })

  test('the comments in RBS are Markdown, whatever the project says', async () => {
    const { project } = await filesRead({ 'a.rbs': '# A.\nclass A\nend\n' }, ['.'], { format: 'tomdoc' })
    expect(project.lookup('A').comments[0].format).toBe('markdown')
  })
})

describe('the root and its settings', () => {
  const SHOP = { '.rdoc_options': 'markup: markdown\n', 'lib/README.md': '# Lib\n', 'lib/a.rb': MARKDOWN }

  test.concurrent.for([
    ['.', 'lib'],
    ['.', 'lib/a.rb'],
    ['lib', '.'],
    ['lib', 'a.rb'],
  ])('are found in %s for %s', async ([inside, path], context) => {
    for (const writer of WRITERS)
      expect((await changedBy([...writer, path], SHOP, context, inside)).changed).toEqual([])
  })

  test.concurrent('a gem inside another project keeps its own format, and without one has that of the project', async (context) => {
    const own = { 'README.md': '', 'a/.rdoc_options': 'markup: markdown\n', 'a/lib/a.rb': MARKDOWN, 'b.rb': MISTAKE }
    expect((await changedBy([...WRITERS[0], '.'], own, context)).changed).toEqual(['b.rb'])
    const shared = { '.rdoc_options': 'markup: markdown\n', 'a/a.gemspec': '', 'a/lib/a.rb': MARKDOWN }
    expect((await changedBy([...WRITERS[0], 'a'], shared, context)).changed).toEqual([])
  })

  test.concurrent.for([
    ['a gem inside excludes it', { 'a/.rdoc_options': 'exclude: [^lib/a]', 'a/lib/a.rb': MISTAKE }],
    ['the name of its markup is misspelt', { '.rdoc_options': 'markup: markdwn', 'a.rb': MARKDOWN }],
    ['the settings of its gem are broken', { 'a/.rdoc_options': '[', 'a/a.rb': MARKDOWN }],
    ['it looks like Markdown', { 'a.rb': MARKDOWN.repeat(4), 'a.rdoc': 'Call `save now`.\n'.repeat(8) }],
  ])('a file is not written if %s', async ([, files], context) => {
    for (const writer of WRITERS)
      expect((await changedBy([...writer, '.'], { README: '', ...files }, context)).changed).toEqual([])
  })

  /** The name that the page `gem/doc/a.md` gets shows where the root is. */
  test.concurrent.for([
    ['no mark', [], '.', 'gem', 'gem/doc/a.md'],
    ['a README in the named folder', ['gem/README'], '.', 'gem', 'doc/a.md'],
    ['a README here too', ['README', 'gem/README'], '.', 'gem', 'gem/doc/a.md'],
    ['a gemspec in the named folder', ['a.gemspec', 'gem/a.gemspec'], '.', 'gem', 'doc/a.md'],
    ['a gemspec above the named file', ['gem/a.gemspec'], '.', 'gem/doc/a.md', 'doc/a.md'],
    ['a README beside the named file', ['gem/doc/README'], '.', 'gem/doc/a.md', 'gem/doc/a.md'],
    ['a README above, in no repository', ['gem/README'], 'gem/doc', '.', 'a.md'],
    ['a README above, in a repository', ['.git/HEAD', 'gem/README'], 'gem/doc', '.', 'doc/a.md'],
    ['a gemspec outside the repository', ['a.gemspec', 'gem/.git/HEAD'], 'gem/doc', '.', 'doc/a.md'],
    ['a folder that lies elsewhere', ['other/a'], 'other', '../gem/doc', 'a.md'],
  ])('%s', async ([, marks, inside, path, name], context) => {
    const root = folderWith({ 'gem/doc/a.md': '', ...all('', ...marks) }, context)
    const entry = JSON.stringify(fileURLToPath(new URL('../dist/project.js', import.meta.url)))
    const script = `const { readProject } = await import(${entry})
      const { name, file } = (await readProject([process.argv[1]])).lookup('a.md')
      console.log(name, file)`
    const stdout = execFileSync(process.execPath, ['--input-type=module', '-e', script, path], {
      cwd: join(root, inside),
      encoding: 'utf8',
    })
    const [shownName, file] = stdout.trim().split(' ')
    // Its file still starts at the working folder, so that a program can open it.
    expect([shownName, join(root, inside, file)]).toEqual([name, join(root, 'gem/doc/a.md')])
  })

  test.concurrent('hold for one file that is converted too', async (context) => {
    const files = {
      '.rdoc_options': 'rdoc_include: [doc]\nencoding: windows-1251\n',
      'doc/intro.rdoc': 'Hello.',
      'lib/a.rb': Buffer.from('# \xc4\xe0 +a b+\n# :include: intro.rdoc\nclass A; end\n', 'latin1'),
      'lib/b.rdoc': Buffer.from('\xc4\xe0\n:include: intro.rdoc', 'latin1'),
    }
    const cwd = join(folderWith(files, context), 'lib')
    for (const name of ['a.rb', 'b.rdoc'])
      expect(await start([name, '--to', 'text'], { cwd })).toMatchObject({
        stdout: expect.stringMatching(/Да.*Hello/s),
        stderr: '',
      })
    expect((await start(['--check', '--fix', 'a.rb'], { cwd })).status).toBe(0)
  })

  test('page_dir may be absolute, is read beside the named paths, and wins a clash', async () => {
    const root = folderWith({ 'lib/a.rb': MISTAKE, 'README.md': 'Outer', 'doc/README.md': 'Inner' })
    const { project } = await filesRead(root, ['lib', 'README.md'], {
      pageDir: join(root, 'doc'),
      mainPage: join(root, 'doc/README.md'),
    })
    expect([project.mainPage.file, project.lookup('README.md').file]).toEqual(['doc/README.md', 'doc/README.md'])
    expect((await filesRead({ '.rdoc_options': 'page_dir: ..' })).warnings).toEqual([
      expect.stringContaining('no folder in the project'),
    ])
  })

  test.concurrent('page_dir is neither checked nor written unless it is named', async (context) => {
    const files = { '.rdoc_options': 'page_dir: doc', 'lib/a.rb': MISTAKE, 'doc/a.rdoc': 'opts[:x]' }
    for (const writer of WRITERS)
      expect((await changedBy([...writer, 'lib'], files, context)).changed).toEqual(['lib/a.rb'])
  })

  test('exclude sees a slash before the top, and one bad pattern loses only itself', async () => {
    const files = {
      '.rdoc_options': "exclude: ['/internal/', '(', '(?i)draft', 'rdoc-markup-']",
      ...all('', 'a.md', 'internal/b.md', 'DRAFT.md'),
    }
    expect(await filesRead(files)).toMatchObject({
      read: ['a.md'],
      warnings: [expect.stringContaining('A part of exclude')],
    })
    expect((await filesRead(files, ['internal'])).read).toEqual(['internal/b.md'])
  })

  test(".document has Ruby's globs, lists no data, and one bad glob loses only itself", async () => {
    const files = {
      '.document': `a/[!x]*.md {b/c,d}/*.md *a*a*a*a*a* ${'{a,b}'.repeat(11)} data/*`,
      ...all('a', 'a/x.md', 'a/y.md', 'b/c/a.md', 'd/a.md', 'data/a.yml', 'data/a.erb', 'data/a.css', 'data/a.page'),
      'data/a.bin': Buffer.from([0, 1]),
    }
    expect(await filesRead(files)).toMatchObject({
      read: ['a/y.md', 'b/c/a.md', 'd/a.md', 'data/a.page'],
      warnings: [expect.stringContaining('more than 4 stars'), expect.stringContaining('more than 1000 alternatives')],
    })
  })
})

describe('from a subfolder of a repository', () => {
  const files = { 'gems/a/README.rdoc': '= A\n', 'gems/a/lib/a.rb': MISTAKE }

  test.concurrent('git applies the patch, and GitHub finds the file', async (context) => {
    const top = folderWith(files, context)
    const cwd = join(top, 'gems/a')
    execFileSync('git', ['init', '-q'], { cwd: top })
    expect((await start(['--check', '--report', 'github', '.'], { cwd })).stdout).toContain('file=gems/a/lib/a.rb,')
    execFileSync('git', ['apply'], { cwd, input: (await start(['--to', 'markdown', '--diff', '.'], { cwd })).stdout })
    expect(readdirSync(cwd).sort()).toEqual(['README.md', 'lib'])
  })

  test.concurrent("a mention of an old name in a guide in RDoc's folder is reported", async (context) => {
    const cwd = folderWith(
      { 'a.rdoc': '', ...all('a.rdoc', 'doc/created.rid', 'doc/a.html', 'doc/guide.rdoc') },
      context,
    )
    expect((await start(['--to', 'markdown', '--diff', '.'], { cwd })).stderr.match(/^doc[^:]*/gm)).toEqual([
      'doc/guide.rdoc',
    ])
  })

  test.concurrent('a mention of an old name above the named folder is reported', async (context) => {
    const cwd = folderWith({ 'doc/README.rdoc': '= A\n', 'a.gemspec': "files = ['doc/README.rdoc']" }, context)
    expect((await start(['--to', 'markdown', '--diff', 'doc'], { cwd })).stderr).toMatch(/^a.gemspec:.*\[old-name\]/)
  })
})

describe('a flag that the mode does not take', () => {
  const files = { 'a.rb': MISTAKE }

  test.concurrent.for([
    [['--check', '--width', '5', '.'], '--width is ignored, because --check does not take it'],
    [['--site', '--out-dir', 'doc', '--verbose'], '--verbose is ignored, because --site does not take it'],
    [['--to', 'markdown', '--diff', '--from', 'rdoc', '.'], '--from is ignored, because --diff does not take it'],
    [['--port', '1', 'a.rb'], '--port is ignored, because a conversion does not take it'],
  ])('%j is a warning', async ([args, message], context) => {
    const { stderr, status } = await changedBy(args, files, context)
    expect([stderr.split('\n')[0], status < 2]).toEqual([`rdoc-markup: warning: ${message}`, true])
  })

  test.concurrent.for([
    ['--pipe', '--dry-run', '--check', '--fix', '.'],
    ['--from', 'markdown', '--to', 'markdown', '--write', '.'],
    ['--no-directives', '--to', 'markdown', '--write', '.'],
  ])('%s is an error where going on would do harm', async (args, context) => {
    expect(await changedBy(args, files, context)).toMatchObject({ status: 2, changed: [] })
  })
})

describe('includes in a project', () => {
  const files = { 'README.rdoc': ':include: a.inc', 'a.inc': 'INCLUDED', 'a.rb': '# :include: a.inc\nclass A; end\n' }
  const published = async (args, given, context) => {
    const cwd = folderWith(given, context)
    await start(['--site', '--out-dir', 'doc', ...args], { cwd })
    return ['index.html', 'A.html'].map((page) => readFileSync(join(cwd, 'doc', page), 'utf8').includes('INCLUDED'))
  }

  test.concurrent('are not followed under --no-directives', async (context) => {
    expect([await published([], files, context), await published(['--no-directives'], files, context)]).toEqual([
      [true, true],
      [false, false],
    ])
  })

  test.concurrent('never reach the files that hold secrets', async (context) => {
    const secrets = {
      ...all('INCLUDED', '.env', '.git/config'),
      '.document': '* .env',
      'README.rdoc': ':include: .env',
      'a.rb': '# :include: .git/config\nclass A; end\n',
    }
    expect(await published([], secrets, context)).toEqual([false, false])
    expect((await filesRead(folderWith(secrets, context))).read).toEqual(['README.rdoc', 'a.rb'])
  })
})

test.skipIf(process.platform === 'win32')('--check keeps its exit code when its reader stops early', () => {
  const cwd = folderWith({ 'a.rdoc': 'Reads opts[:x].\n\n'.repeat(3000) })
  const line = '{ "$0" "$1" --check -q a.rdoc; echo $? >&2; } | head -c 1'
  expect(spawnSync('sh', ['-c', line, process.execPath, COMMAND], { cwd, encoding: 'utf8' }).stderr).toBe('1\n')
})

test('each definition knows where its name is written', async () => {
  const files = {
    'a.rb':
      'module M::A\n  def self.d(d); end\n  attr_reader :r, :"e"\n  alias l d\n  A::K = 1\n  ##\n  # :method: me\n\n  ##\n  has :many\n  def d; end\nend\n',
    'b.c':
      'static VALUE c_f(VALUE s) {}\nvoid Init_b() { c = rb_define_class("B", rb_cObject);\nrb_define_method(c, "f", c_f, 0); rb_define_const(c, "K", 1); }',
    'c.rbs': 'class C\n  def self.e: () -> void\n  attr_reader r: String\nend\n',
  }
  const { project } = await filesRead(files)
  const spelled = project.entries().flatMap(({ name, file, nameRange }) => {
    const [start, end] = nameRange ?? []
    return nameRange ? `${name} ${files[file].slice(start - 2, start)}|${files[file].slice(start, end)}` : []
  })
  expect(spelled).toEqual([
    ...['B ("|B', 'B#f E |c_f', 'B::K  "|K', 'C s |C', 'C::e f.|e', 'C#r r |r', 'M::A ::|A', 'M::A::d f.|d'],
    ...[
      'M::A#r  :|r',
      'M::A#e :"|e',
      'M::A#me : |me',
      'M::A#many  :|many',
      'M::A#d f |d',
      'M::A#l s |l',
      'M::A::A::K ::|K',
    ],
  ])
})
