// A plugin's patterns, directives and rules reach every mode, and its failures name it.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { checkProject, readProject } from 'rdoc-markup/project'
import { describe, expect, test } from 'vitest'
import { printed, serve, start } from './support/command.js'
import { folderWith } from './support/files.js'
import { unsafeParts } from './support/html.js'
import { editorIn } from './support/lsp.js'
import { classWith, flat, htmlOf, MARKER, MIGRATE, readFiles, runIn, textOf } from './support/project.js'
import { siteOf } from './support/site.js'

function tracker(docs) {
  docs.addPattern(/BUG-\d+/, (value) => [
    { type: 'link', url: `https://bugs.example/${value.slice(4)}`, children: [{ type: 'text', value }] },
  ])
  docs.addDirective('owner', (team) => `Ask *${team}* first.`)
  docs.addRule('vague-name', ({ shortName }) => (/^(?:Util|process)$/.test(shortName) ? 'Name its job' : undefined))
}

const moduleOf = (plugin) => `export default ${plugin}\n`
const PLUGIN = ['--plugin', 'tracker.mjs']
const FILES = {
  'tracker.mjs': moduleOf(tracker),
  'guide.rdoc': 'Mends BUG-7.\n\n:owner: billing\n',
  'lib/util.rb': `# Mends BUG-7.
#
# :owner: billing
class Util
  # :owner: billing
  def process; end
end
`,
}
const AS_HTML = /Mends <a href="https:\/\/bugs.example\/7">BUG-7<\/a>.*Ask <strong>billing<\/strong> first/s
const AS_MARKDOWN = /Mends \[BUG-7\]\(https:\/\/bugs.example\/7\).*Ask \*\*billing\*\* first/s

const withPlugin = (files, ...plugins) => readFiles(files, ['.'], { plugins })
const placesOf = (warnings) =>
  warnings.map(({ file, position: { start }, code }) => `${file}:${start.line}:${start.column} ${code}`)

describe('readProject', () => {
  test.for([
    ['a path', (path) => path],
    ['a URL', pathToFileURL],
    ['a function', () => tracker],
    ['an async function', () => async (docs) => tracker(await docs)],
  ])('takes a plugin as %s', async ([, pluginAt]) => {
    const root = folderWith(FILES)
    const project = await readProject(['.'], { root, plugins: [pluginAt(join(root, 'tracker.mjs'))] })
    expect(htmlOf(project, 'Util')).toMatch(AS_HTML)
    expect(htmlOf(project, 'guide.rdoc')).toMatch(AS_HTML)
    const warnings = checkProject(project)
    expect(placesOf(warnings)).toEqual(['lib/util.rb:4:7 vague-name', 'lib/util.rb:6:7 vague-name'])
    expect(warnings[0].message).toBe('Name its job')
    expect(checkProject(project, { ignore: ['vague-name'] })).toEqual([])
  })

  test('keeps a plugin to the project that was read with it', async () => {
    expect(htmlOf(await withPlugin(FILES, tracker), 'Util')).toMatch(AS_HTML)
    const project = await readFiles(FILES)
    expect(htmlOf(project, 'Util')).not.toMatch(/href|Ask/)
    expect(() => checkProject(project, { ignore: ['vague-name'] })).toThrow('vague-name')
  })

  test('gives a rule each entry that is shown, once', async () => {
    const names = []
    const source =
      'class A\n  B = 1\n  attr_reader :c\n  def d; end\n  def e; end # :nodoc:\n  private def f; end\nend\n'
    const noting = (docs) => docs.addRule('noted', ({ name }) => void names.push(name))
    expect(checkProject(await withPlugin({ 'a.rb': source, 'README.md': 'Hello.' }, noting))).toEqual([])
    expect(names.sort()).toEqual(['A', 'A#c', 'A#d', 'A::B', 'README.md'])
  })
})

describe('a pattern', () => {
  const replacing = (handler) => (docs) => docs.addPattern(/BUG-\d+/, handler)

  test('leaves code alone, makes no link inside a link, and can leave a match as it is', async () => {
    const files = { 'a.rb': classWith('<tt>BUG-1</tt> {see BUG-2}[https://e.example] BUG-3\n#\n#   BUG-4') }
    const html = htmlOf(await withPlugin(files, tracker), 'A')
    expect(html.match(/href="[^"]*"/g)).toEqual(['href="https://e.example"', 'href="https://bugs.example/3"'])
    const leaving = replacing(() => undefined)
    expect(htmlOf(await withPlugin(files, leaving), 'A')).toBe(htmlOf(await readFiles(files), 'A'))
  })

  test('is applied once to text that is copied, inherited or made by a macro', async () => {
    const source = `class A
      # BUG-1
      def a; end
      # (see #a)
      def b; end
      # @!macro note
      #   BUG-1

      # @!macro note
      def c; end
    end
    class B < A
      def a; end
    end`
    const marking = replacing((value) => [{ type: 'text', value: `${value}!` }])
    const project = await withPlugin({ 'a.rb': source }, marking)
    for (const name of ['A#a', 'A#b', 'A#c', 'B#a']) expect(textOf(project, name), name).toBe('BUG-1!')
  })

  test('that returns a string gives text, and not markup or HTML', async () => {
    const plugins = [replacing(() => '<script>x</script> *a* -- A')]
    const files = { 'a.rb': classWith('BUG-1') }
    const text = '&lt;script&gt;x&lt;/script&gt; *a* -- A'
    expect(htmlOf(await withPlugin(files, ...plugins), 'A')).toContain(text)
    expect((await siteOf(files, { reading: { plugins } })).read('A.html')).toContain(`<p>${text}</p>`)
  })

  test('cannot make a link or an element that runs a script', async () => {
    const plugins = [
      replacing((value) => [
        { type: 'link', url: 'javascript:run()', children: [{ type: 'text', value }] },
        { type: 'htmlInline', value: '<img src="https://e.example/a.png" onerror="run()">' },
      ]),
    ]
    const files = { 'a.rb': classWith('BUG-1') }
    const html = htmlOf(await withPlugin(files, ...plugins), 'A')
    expect([html.includes('BUG-1'), unsafeParts(html)]).toEqual([true, []])
    const page = (await siteOf(files, { reading: { plugins } })).read('A.html')
    expect([page.includes('BUG-1'), page.includes('run(')]).toEqual([true, false])
    // Markdown keeps raw HTML, from a plugin as from a comment.
    const markdown = (await siteOf(files, { reading: { plugins }, to: 'markdown' })).read('A.md')
    expect([markdown.includes('BUG-1'), markdown.includes('javascript')]).toEqual([true, false])
  })

  test('makes links that are checked like any other', async () => {
    const toNotes = replacing((value) => ({ type: 'link', url: `${value}.md`, children: [{ type: 'text', value }] }))
    const files = { 'BUG-1.md': 'Mended.', 'a.rb': classWith('BUG-1\n#\n# BUG-2') }
    expect(placesOf(checkProject(await withPlugin(files, toNotes)))).toEqual(['a.rb:3:3 missing-file'])
    expect((await siteOf(files, { reading: { plugins: [toNotes] } })).read('A.html')).toContain(
      '"BUG-1_md.html">BUG-1<',
    )
  })
})

describe.concurrent('--plugin', () => {
  test.for([
    ['a page', ['guide.rdoc'], AS_HTML],
    ['a source file', ['lib/util.rb', '--to', 'markdown'], AS_MARKDOWN],
    ['a lookup in the project', ['--lookup', 'Util', '--to', 'markdown'], AS_MARKDOWN],
    ['a lookup in --store', ['--store', 'lib', '--lookup', 'Util', '--to', 'markdown'], AS_MARKDOWN],
  ])('reaches %s', async ([, args, expected], context) => {
    const { stdout, stderr, status } = await runIn([...PLUGIN, ...args], { ...FILES, 'Gemfile.lock': '' }, context)
    expect({ stdout, stderr, status }).toEqual({ stdout: expect.stringMatching(expected), stderr: '', status: 0 })
  })

  test.for([
    ['a batch', ['guide.rdoc', 'lib/util.rb'], 'out/guide.html', AS_HTML],
    ['a site', ['--site', '--no-highlight'], 'out/Util.html', AS_HTML],
    ['a Markdown site', ['--site', '--to', 'markdown'], 'out/Util.md', AS_MARKDOWN],
  ])('reaches %s', async ([, args, path, expected], context) => {
    const { files, status } = await runIn([...PLUGIN, ...args, '--out-dir', 'out'], FILES, context)
    expect([status, files[path]]).toEqual([0, expect.stringMatching(expected)])
  })

  test('reaches standard input, and may be repeated', async (context) => {
    const cwd = folderWith({ ...FILES, 'b.mjs': moduleOf((docs) => docs.addPattern(/Mends/, () => 'Fixes')) }, context)
    const args = [...PLUGIN, '--plugin', 'b.mjs', '--to', 'markdown']
    expect(flat(await printed(args, { cwd, input: FILES['guide.rdoc'] }))).toBe(
      'Fixes [BUG-7](https://bugs.example/7). Ask **billing** first.',
    )
  })

  test('reaches ri data, which then needs no plugin', async (context) => {
    const { cwd } = await runIn([...PLUGIN, '--ri', '--out-dir', 'ri'], FILES, context)
    expect(await printed(['--store', 'ri', '--lookup', 'Util', '--to', 'markdown'], { cwd })).toMatch(AS_MARKDOWN)
  })

  test("neither uses nor fills the cache of a project's lookups", async (context) => {
    const options = {
      cwd: folderWith({ ...FILES, 'Gemfile.lock': '' }, context),
      env: { HOME: folderWith({}, context) },
    }
    const lookUp = (...more) => printed(['--lookup', 'Util', '--to', 'markdown', ...more], options)
    const plain = await lookUp()
    expect(plain).toContain('Mends BUG-7.')
    expect(await lookUp(...PLUGIN)).toMatch(AS_MARKDOWN)
    expect(await lookUp()).toBe(plain)
  })

  test("reaches --check, and --ignore takes its rule's name", async (context) => {
    const cwd = folderWith(FILES, context)
    const check = (...args) => start(['--check', '.', ...args], { cwd })
    expect(await check(...PLUGIN)).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/^lib\/util.rb:4:7: Name its job.*\[vague-name\]\nlib\/util.rb:6:7: .*\n$/),
    })
    expect(await check(...PLUGIN, '--ignore', 'vague-name')).toMatchObject({ status: 0, stdout: '' })
    expect(await check('--ignore', 'vague-name')).toMatchObject({ status: 2, stdout: '' })
  })

  test.for([
    ['next-line', ['lib/util.rb:8:7']],
    ['file', null],
  ])('has rules that the mark disable-%s silences', async ([mark, left], context) => {
    const source = `# Helps.\n#--\n# rdoc-markup-disable-${mark} vague-name\n#++\nclass Util\n\n  # Runs.\n  def process; end\nend\n`
    const { stdout } = await runIn([...PLUGIN, '--check', '.'], { ...FILES, 'lib/util.rb': source }, context)
    expect(stdout.match(/^\S+:\d+/gm)).toEqual(left)
  })

  test('makes a comment with only its directive count for --coverage', async (context) => {
    const cwd = folderWith(FILES, context)
    expect(await start(['--coverage', ...PLUGIN], { cwd })).toMatchObject({ status: 0 })
    expect(await start(['--coverage'], { cwd })).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('process'),
    })
  })

  const TO_MIGRATE = {
    ...FILES,
    'plain.mjs': moduleOf((docs) => {
      docs.addPattern(/BUG-\d+/, () => 'a fault')
      docs.addDirective('owner', (team) => `Ask ${team} first.`)
    }),
    'guide.rdoc': 'Mends +all+ of BUG-7.\n\n:owner: billing\n',
    'lib/util.rb': '# Mends +all+ of BUG-7.\n#\n# :owner: billing\nclass Util; end\n',
  }

  test('leaves its directives and matches as typed in a migration', async (context) => {
    const { cwd, files, status } = await runIn(['--plugin', 'plain.mjs', ...MIGRATE, '.'], TO_MIGRATE, context)
    expect([status, files['guide.md']]).toEqual([0, TO_MIGRATE['guide.rdoc'].replaceAll('+', '`')])
    expect(files['lib/util.rb']).toBe(MARKER + TO_MIGRATE['lib/util.rb'].replaceAll('+', '`'))
    const project = await readProject(['.'], { root: cwd, plugins: [join(cwd, 'plain.mjs')] })
    for (const name of ['Util', 'guide.md'])
      expect(textOf(project, name), name).toBe('Mends all of a fault. Ask billing first.')
  })

  test("keeps a text in RDoc if its directive's result would read otherwise in Markdown", async (context) => {
    const { cwd, files, stderr } = await runIn([...PLUGIN, ...MIGRATE, '.'], TO_MIGRATE, context)
    expect([files['guide.rdoc'], stderr.match(/\[not-migrated\]/g).length]).toEqual([TO_MIGRATE['guide.rdoc'], 2])
    expect(htmlOf(await readProject(['.'], { root: cwd, plugins: [tracker] }), 'Util')).toContain('<strong>billing')
  })
})

describe('a server with --plugin', () => {
  function serveWithPlugin(path) {
    const root = folderWith(FILES)
    return serve('--plugin', join(root, 'tracker.mjs'), join(root, path))
  }

  test("shows a folder's site with it", async () => {
    expect(await (await fetch(new URL('/Util.html', await serveWithPlugin('.')))).text()).toMatch(AS_HTML)
  })

  test('shows a file with it', async () => {
    const { body } = await fetch(new URL('/.rdoc-markup/updates', await serveWithPlugin('guide.rdoc')))
    let update = ''
    for await (const chunk of body.pipeThrough(new TextDecoderStream())) {
      update += chunk
      if (update.endsWith('\n\n')) break
    }
    expect(update.replaceAll('\\"', '"')).toMatch(AS_HTML)
  })

  test('gives an editor its warnings and hovers', async () => {
    const root = folderWith({ ...FILES, 'Gemfile.lock': '' })
    const editor = editorIn(root, {}, ['--plugin', join(root, 'tracker.mjs')])
    await editor.start()
    const warnings = await editor.edit('lib/util.rb')
    expect(
      warnings.map(({ code, range }) => [code, editor.describe({ uri: editor.uriOf('lib/util.rb'), range })]),
    ).toEqual([
      ['vague-name', 'lib/util.rb:4 Util'],
      ['vague-name', 'lib/util.rb:6 process'],
    ])
    await editor.edit('guide.rdoc', 'See Util.')
    expect((await editor.ask('hover', 'guide.rdoc', 'Ut')).contents.value).toMatch(AS_MARKDOWN)
  })
})

describe('a faulty plugin', () => {
  const fail = () => {
    throw new Error('no luck')
  }
  const failWithText = () => {
    throw 'no luck'
  }
  const ADDERS = {
    pattern: (docs, handler) => docs.addPattern(/BUG-\d+/, handler),
    directive: (docs, handler) => docs.addDirective('owner', handler),
    rule: (docs, handler) => docs.addRule('some-rule', handler),
  }

  /** Handlers run when a text is first asked for. */
  async function useAll(plugin) {
    const project = await withPlugin(FILES, plugin)
    htmlOf(project, 'Util')
    checkProject(project)
  }

  describe.for(Object.keys(ADDERS))('is named if the handler of its %s', (kind) => {
    test.for([
      ['throws', fail, 'no luck'],
      ['throws what is no Error', failWithText, 'no luck'],
      ['is async', async () => 'late', 'async'],
      ['is async and rejects', async () => fail(), 'async'],
      ['returns a number', () => 7, ''],
      ['returns true', () => true, ''],
      ['returns an unknown node', () => [{ type: 'sparkle' }], ''],
      ['returns a link without a URL', () => ({ type: 'link', children: [] }), ''],
      ['returns a block', () => [{ type: 'paragraph', children: [] }], ''],
      ['returns a list with a hole', () => [undefined], ''],
      ['is no function', 'text', 'a function'],
    ])('%s', async ([, handler, reason]) => {
      const shaky = (docs) => ADDERS[kind](docs, handler)
      await expect(useAll(shaky)).rejects.toThrow(new RegExp(`^The plugin shaky failed .*the ${kind} .*${reason}`))
    })
  })

  test.for([
    ['a pattern that is no RegExp', (docs) => docs.addPattern(7, () => 'a')],
    ['a directive whose name is no word', (docs) => docs.addDirective('a b', () => 'a')],
    ['a rule whose name is no code', (docs) => docs.addRule('Some Rule', () => 'a')],
    ["a rule with a built-in warning's name", (docs) => docs.addRule('missing-file', () => 'a')],
    ['the same rule twice', (docs) => [tracker(docs), tracker(docs)]],
  ])('is named if it adds %s', async ([, add]) => {
    const shaky = (docs) => add(docs)
    await expect(withPlugin(FILES, shaky)).rejects.toThrow(/^The plugin shaky failed to load: /)
  })

  test.for([
    ['is missing', undefined, 'there is no such file'],
    ['does not parse', 'export default (', ''],
    ['imports what is missing', "import './gone.mjs'", 'gone.mjs'],
    ['throws when it is imported', "throw new Error('no luck')", 'no luck'],
    ['throws nothing', 'throw undefined', ''],
    ['exports no function', 'export const plugin = () => {}', 'default export'],
    ['throws when it is called', moduleOf(fail), 'no luck'],
    ['rejects', moduleOf(`async ${fail}`), 'no luck'],
  ])('is named if its module %s', async ([, text, reason]) => {
    const path = join(folderWith(text === undefined ? {} : { 'shaky.mjs': text }), 'shaky.mjs')
    for (const plugin of [path, pathToFileURL(path)])
      await expect(withPlugin(FILES, plugin)).rejects.toThrow(
        new RegExp(`^The plugin \\S*shaky.mjs failed to load: .*${reason}`),
      )
  })

  test.concurrent.for([
    ['load', ['--site', '--out-dir', 'out']],
    ['pattern', ['guide.rdoc', '--output', 'out/index.html']],
    ['directive', ['guide.rdoc', 'lib/util.rb', '--out-dir', 'out']],
    ['pattern', ['--site', '--out-dir', 'new']],
    ['pattern', ['--ri', '--out-dir', 'new']],
    ['rule', ['--check', '--fix', '.']],
  ])('that fails in its %s stops %j, and no file is changed', async ([kind, args], context) => {
    const plugin = kind === 'load' ? fail : `(docs) => (${ADDERS[kind]})(docs, ${fail})`
    const before = {
      ...FILES,
      'shaky.mjs': moduleOf(plugin),
      'a.rdoc': 'Has +two words+ and +one+.\n',
      'out/index.html': 'Old.',
    }
    const { files, stderr, status } = await runIn(['--plugin', 'shaky.mjs', ...args], before, context)
    expect(stderr).toMatch(/The plugin shaky.mjs failed .*no luck/)
    expect(stderr).not.toMatch(/^\s+at /m)
    expect(status).not.toBe(0)
    expect(files).toEqual(before)
  })
})

test('no file of a checkout loads a plugin', async () => {
  const marking = "import { writeFileSync } from 'node:fs'\nwriteFileSync(new URL('ran', import.meta.url), '')\n"
  const cwd = folderWith({
    ...FILES,
    'tracker.mjs': marking + moduleOf(tracker),
    '.rdoc_options': 'plugin: ./tracker.mjs\nplugins: [./tracker.mjs]\nextensions: [./tracker.mjs]\n',
    '.rdoc-markup.yml': 'plugin: [./tracker.mjs]\n',
    '.yardopts': '--plugin ./tracker.mjs --load ./tracker.mjs\n',
    'shop.gemspec': "Gem::Specification.new { |spec| spec.rdoc_options = ['--plugin', './tracker.mjs'] }\n",
    'package.json': JSON.stringify({ 'rdoc-markup': { plugins: ['./tracker.mjs'] } }),
    'more.rdoc': ':plugin: ./tracker.mjs\n',
  })
  const lookUp = ['--lookup', 'Util', '--to', 'markdown']
  const [shown] = await Promise.all([lookUp, ['--check', '.']].map((args) => printed(args, { cwd })))
  expect(shown).toContain('Mends BUG-7.')
  expect((await siteOf(cwd)).read('Util.html')).toContain('Mends BUG-7.')
  expect(existsSync(join(cwd, 'ran'))).toBe(false)
  expect(await printed([...lookUp, ...PLUGIN], { cwd })).toMatch(AS_MARKDOWN)
  expect(existsSync(join(cwd, 'ran'))).toBe(true)
})
