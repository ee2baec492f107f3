// What docs/browser.md, unified.md, security.md and differences.md promise, where no other file has a test for it.
import { existsSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { deflateRawSync } from 'node:zlib'
import { convert, PreProcess, parse, Store, ToHtml, ToHtmlCrossref, ToRdoc, ToText } from 'rdoc-markup'
import { readProject } from 'rdoc-markup/project'
import { rdocParse, rdocRehype, rdocRemark, rdocStringify, remarkRdoc } from 'rdoc-markup/unified'
import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkStringify from 'remark-stringify'
import { unified } from 'unified'
import { describe, expect, test } from 'vitest'
import { describeInChromium, eventually, useChromium } from './support/chromium.js'
import { serve, start } from './support/command.js'
import { folderWith } from './support/files.js'

const MARKDOWN = { format: 'markdown' }
const html = (text, options) => convert(text, new ToHtml({ pipe: true }), options).trim()
const failure = (code) => expect.objectContaining({ code })

describe('readers', () => {
  test('a plus sign makes no code in RD or Markdown', () => {
    for (const format of ['rd', 'markdown']) expect(html('a +x+', { format })).toBe('<p>a +x+</p>')
  })

  test("an RD reference leads to the heading's id", () => {
    expect(html('= Two Words\n\n((<Two Words>))', { format: 'rd' })).toMatch(/id="two-words".*href="#two-words"/s)
  })

  test('a directive in a fence of a Markdown comment stays', () => {
    const document = parse('# ```\n# :nodoc:\n# ```', { comment: 'ruby', ...MARKDOWN })
    expect(document).toMatchObject({ directives: [], children: [{ value: ':nodoc:' }] })
  })

  test.concurrent.for(['markdown', 'rd'])(
    'the command carries out directives in a page of %s',
    async (format, context) => {
      const options = { input: ':include: part\n', cwd: folderWith({ part: 'Found' }, context) }
      expect((await start(['--from', format], options)).stdout).toContain('Found')
      expect((await start(['--from', format, '--no-directives'], options)).stdout).toContain('include: part')
    },
  )
})

test('a heading after @ may hold other alphabets and dots, or be one of the same class', async () => {
  const comment = ['Ωμέγα', 'Шаг', 'Ruby 1.2.3', 'Step-2A', 'Usage'].map((title) => `# == ${title}\n`).join('')
  const store = await readProject(['.'], { root: folderWith({ 'a.rb': `${comment}class Cart; end` }) })
  const text = 'Cart@Ωμέγα Cart@Шаг Cart@Ruby+1.2.3 Cart@Step-2A {a}[rdoc-ref:@Usage]'
  const linked = decodeURI(convert(text, new ToHtmlCrossref({ store, context: 'Cart' })))
  expect(linked.match(/(?<=#class-cart-)[^"]+/g)).toEqual(['ωμέγα', 'шаг', 'ruby-123', 'step-2a', 'usage'])
})

test("spaces, #, %, : and ? in a page's name are percent-encoded", () => {
  const name = 'a b#c%d:e?f.md'
  expect(Store.fromJSON({ modules: [], pages: [name] }).resolve(name).url).toBe('a%20b%23c%25d%3Ae%3Ff_md.html')
})

describe.concurrent('.rdoc_options', () => {
  test("exclude takes Ruby's anchors and POSIX classes", async (context) => {
    const files = { '.rdoc_options': "exclude: ['\\Aa[[:digit:]]\\.md\\z']", 'a1.md': 'A', 'ab.md': 'B', 'ba1.md': 'C' }
    expect((await readProject(['.'], { root: folderWith(files, context) })).names()).toEqual(['ab.md', 'ba1.md'])
  })

  test('rdoc_include cannot name a folder outside the project, but --include can', async (context) => {
    const files = { 'out/part': 'Found', 'gem/.rdoc_options': 'rdoc_include: [../out]', 'gem/a.rdoc': ':include: part' }
    const cwd = join(folderWith(files, context), 'gem')
    expect((await start(['a.rdoc'], { cwd })).stdout).not.toContain('Found')
    expect((await start(['a.rdoc', '--include', '../out'], { cwd })).stdout).toContain('Found')
  })
})

describe.concurrent('files', () => {
  test("the command includes from the root of the document's project", async (context) => {
    const root = folderWith({ '.rdoc_options': 'title: A', part: 'Found', 'doc/a.rdoc': ':include: ../part' }, context)
    expect((await start(['a.rdoc'], { cwd: join(root, 'doc') })).stdout).toContain('Found')
  })

  test('a project reads no secret through a symbolic link, and nothing in .bundle', async (context) => {
    const root = folderWith(
      { '.env': 'hunter2', '.bundle/config': 'hunter2', 'a.rdoc': ':include: .bundle/config' },
      context,
    )
    symlinkSync('.env', join(root, 'b.rdoc'))
    const pages = (await readProject(['.'], { root })).pages()
    expect(pages.map(({ name, document }) => [name, html(document)])).toEqual([['a.rdoc', '']])
  })
})

describe.concurrent('flags', () => {
  test('--pipe carries out no directives, and ignores the flags that rdoc ignores there', async () => {
    const args = ['--pipe', '--all', '--verbose', '--charset', 'utf-8', '--op', 'doc']
    expect(await start(args, { input: ':include: a' })).toEqual({
      stdout: '\n<p>:include: a</p>\n',
      stderr: '',
      status: 0,
    })
  })

  test('--pipe with --comment does carry them out', async () => {
    expect((await start(['--pipe', '--comment', 'ruby'], { input: '# :markup: markdown\n# **a**' })).stdout).toContain(
      '<strong>a',
    )
  })

  test('-t, -f, -w and -o are the formats, the width and the file', async (context) => {
    const cwd = folderWith({}, context)
    await start(['-t', 'text', '-f', 'markdown', '-w', '3', '-o', 'out'], { input: '**a** bc', cwd })
    expect(readFileSync(join(cwd, 'out'), 'utf8')).toBe('a\nbc\n')
  })

  test('-o is the folder beside --ri, and --tab-width is the tab width', async (context) => {
    const cwd = folderWith({ 'a.rb': 'class A; end' }, context)
    await start(['--ri', '-o', 'out'], { cwd })
    expect(existsSync(join(cwd, 'out/cache.ri'))).toBe(true)
    expect((await start(['--pipe', '--tab-width', '3'], { input: '\ta\tb' })).stdout).toContain('a  b')
  })

  test('there are no translations', async (context) => {
    const cwd = folderWith({ 'a.rb': 'class A; end' }, context)
    expect((await start(['--site', '--locale', 'fr'], { cwd })).stderr).toContain('--locale is ignored')
  })
})

describe.concurrent('--lookup', () => {
  const source = `module Finder\n  # Finds.\n  def find; end\nend
class Base\n  # Farther.\n  def add; end\nend
class Cart < Base\n  extend Finder\n  # The most.\n  MAX = 1\n  # Nearer.\n  def add; end\nend\n`
  const lookUp = (context, ...args) =>
    start(['--store', '.', '--to', 'text', '--lookup', ...args], { cwd: folderWith({ 'a.rb': source }, context) })

  test('answers a constant, a method from extend, and only the nearest definition', async (context) => {
    expect((await lookUp(context, 'Cart::MAX')).stdout).toContain('The most.')
    expect((await lookUp(context, 'Cart::find')).stdout).toContain('Finds.')
    expect((await lookUp(context, 'Cart#add')).stdout.match(/Nearer|Farther/g)).toEqual(['Nearer'])
  })

  test('lists the entries that start with the name, and succeeds', async (context) => {
    const cwd = folderWith({ 'a.rb': 'class A\n  def add_one; end\n  def add_two; end\nend' }, context)
    expect(await start(['--store', '.', '--to', 'text', '--lookup', 'A#add'], { cwd })).toMatchObject({
      stdout: expect.stringMatching(/A#add_one\s+A#add_two/),
      status: 0,
    })
  })

  test('starts no server, and takes --all for the private names', async (context) => {
    expect((await lookUp(context, 'Cart', '--server')).stderr).toContain('--server is ignored')
    const cwd = folderWith({ 'a.rb': 'class A\n  # Says.\n  def b; end\n  private def c; end\nend' }, context)
    const shown = async (...flags) =>
      (await start(['--store', '.', '--lookup', 'A', '--to', 'text', ...flags], { cwd })).stdout
    expect((await shown()).match(/#[bc]|Says/g)).toEqual(['#b'])
    expect((await shown('--all')).match(/#[bc]|Says/g)).toEqual(['#b', '#c'])
  })

  test.for(['Base', '--list', '--interactive', '--doc-dir=.'])(
    'refuses %s after its one name',
    async (extra, context) => {
      expect((await lookUp(context, 'Cart', extra)).status).toBe(2)
    },
  )
})

test('RDoc and terminal output keep the URL of a link, whatever its scheme', () => {
  for (const Formatter of [ToRdoc, ToText])
    expect(convert('{a}[javascript:x]', new Formatter())).toContain('javascript:x')
})

describe('limits', () => {
  test('includeDepth counts files inside one another', () => {
    const readFile = (path) => ({ path, text: path.length < 3 ? `:include: ${path}x` : 'End' })
    const read = (includeDepth) =>
      html(':include: x', { directives: new PreProcess({ readFile }), limits: { includeDepth } })
    expect(read(3)).toBe('<p>End</p>')
    expect(() => read(2)).toThrow(failure('include-too-large'))
  })
})

describe('unified', () => {
  test('the plugins take the options of their formatters, and remarkRdoc takes limits', () => {
    const written = (processor, text) => String(processor.processSync(text))
    const rdoc = () => unified().use(rdocParse)
    expect(written(rdoc().use(rdocStringify, { width: 3 }), 'a bc')).toBe('a\nbc\n')
    expect(written(rdoc().use(rdocRemark, { codeLanguage: 'c' }).use(remarkStringify), '  a')).toBe('```c\na\n```\n')
    const shallow = unified()
      .use(remarkParse)
      .use(remarkRdoc, { limits: { nesting: 1 } })
      .use(rdocStringify)
    expect(() => written(shallow, '> > a')).toThrow(expect.objectContaining({ ruleId: 'nesting-too-deep' }))
  })

  test('raw HTML is filtered, and an id that the author wrote out gets no prefix', () => {
    const written = (format, text) =>
      String(
        unified()
          .use(rdocParse, { format })
          .use(rdocRehype, { idPrefix: 'p' })
          .use(rehypeStringify, { allowDangerousHtml: true })
          .processSync(text),
      )
    expect(written('markdown', 'a <b id="c" onclick="d">e</b>')).toBe('<p>a <b id="c">e</b></p>')
    expect(written('rdoc', '{a}[rdoc-label:b:c]')).toContain('id="c"')
  })
})

describeInChromium('in Chromium', () => {
  const open = useChromium()

  test('bindPreview keeps the blocks that are the same, and can be updated and unbound', async () => {
    const page = await open('about:blank')
    await page.setContent('<textarea>a\n\nb</textarea><div></div>')
    await page.addScriptTag({ path: 'dist/browser/rdoc-markup.global.js' })
    const seen = await page.evaluate(() => {
      const [area, output] = document.querySelectorAll('textarea, div')
      const formatter = new window.RdocMarkup.ToHtml().addTag('strong', '<b>', '</b>')
      const { update, unbind } = window.RdocMarkup.bindPreview(area, output, { format: 'markdown', formatter })
      const first = output.firstElementChild
      area.value = 'a\n\n**c**'
      update()
      unbind()
      area.value = 'd'
      area.dispatchEvent(new Event('input'))
      return new Promise((resolve) =>
        setTimeout(() => resolve([output.firstElementChild === first, output.lastElementChild.innerHTML]), 200),
      )
    })
    expect(seen).toEqual([true, '<b>c</b>'])
  })

  test("the styles follow the page's color-scheme", async () => {
    const page = await open('about:blank')
    await page.setContent('<div class="rdoc-markup"><pre>a</pre></div>')
    await page.addStyleTag({ path: 'dist/browser/rdoc-markup.css' })
    const backgroundIn = (scheme) =>
      page.evaluate((value) => {
        document.documentElement.style.colorScheme = value
        return getComputedStyle(document.querySelector('pre')).backgroundColor
      }, scheme)
    expect(await backgroundIn('dark')).not.toBe(await backgroundIn('light'))
  })

  test('the highlighter has the languages that the guide lists, and guesses Ruby', { timeout: 60_000 }, async () => {
    const langs = /these languages: ([^.]+)/.exec(readFileSync('docs/browser.md', 'utf8'))[1].split(/,\s|\sand\s/)
    const page = await open(await serve())
    const found = await page.evaluate(
      `import('./highlight.js').then(async ({ createHighlighter }) => {
        const langs = ${JSON.stringify(langs)}
        const highlighter = await createHighlighter({ langs })
        return [langs.filter((name) => !highlighter.highlight('a', name)), highlighter.highlight('def a; end').language]
      })`,
    )
    expect(found).toEqual([[], 'ruby'])
  })

  test('a permalink made by a program leaves the draft alone', async () => {
    const address = await serve()
    const page = await open(address)
    const shows = (text) => eventually(() => page.getByRole('tabpanel').textContent()).toContain(text)
    await page.getByRole('textbox', { name: 'Source text' }).press('ControlOrMeta+a')
    await page.keyboard.insertText('my draft')
    await shows('my draft')
    await page.goto(`${address}gem.svg`)
    await page.goto(
      `${address}#v1:${deflateRawSync(JSON.stringify({ text: 'theirs', input: 'rdoc' })).toString('base64url')}`,
    )
    await shows('theirs')
    await page.goto(`${address}gem.svg`)
    await page.goto(address)
    await shows('my draft')
  })
})

test("the playground's policy allows nothing from another site", () => {
  const [, policy] = /"Content-Security-Policy" content="([^"]+)"/.exec(readFileSync('dist/browser/index.html', 'utf8'))
  expect(policy).toContain("default-src 'none'")
  expect(policy).not.toMatch(/\*|https?:/)
})
