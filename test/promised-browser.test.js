// What docs/browser.md promises of the ready files and the playground, where no other file tests it.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { createContext, runInContext } from 'node:vm'
import { deflateRawSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { describeInChromium, eventually, useChromium } from './support/chromium.js'
import { serve } from './support/command.js'

test('the import names lead to the ready files', () => {
  const files = { browser: 'rdoc-markup.js', 'browser/core': 'rdoc-markup-core.js', 'style.css': 'rdoc-markup.css' }
  for (const [name, file] of Object.entries(files))
    expect(createRequire(import.meta.url).resolve(`rdoc-markup/${name}`)).toBe(resolve('dist/browser', file))
})

test('the classic script of core sets RdocMarkup, without Markdown', () => {
  const context = createContext({}, { codeGeneration: { strings: false } })
  runInContext(readFileSync('dist/browser/rdoc-markup-core.global.js', 'utf8'), context)
  const { convert, ToText } = context.RdocMarkup
  expect(convert('*a*', new ToText())).toBe('a\n')
  expect(() => convert('a', new ToText(), { format: 'markdown' })).toThrow("'rdoc-markup'")
})

describeInChromium('in Chromium', () => {
  const open = useChromium()
  const shows = (page, text) => eventually(() => page.getByRole('tabpanel').textContent()).toContain(text)

  /** Runs a module beside the ready files, in a page with this policy for scripts, and gives what it exports. */
  async function outcomeOf(body, sources = "'self' 'wasm-unsafe-eval'") {
    const address = await serve()
    const page = await open('about:blank')
    const headers = { 'Content-Security-Policy': `script-src ${sources}` }
    const script = `import { createHighlighter } from './highlight.js'
      const run = async () => { ${body} }
      run().catch((error) => error.message).then((value) => { document.title = JSON.stringify(value) })`
    await page.route('**/own.js', (route) => route.fulfill({ contentType: 'text/javascript', body: script }))
    await page.route('**/own.html', (route) =>
      route.fulfill({ contentType: 'text/html', headers, body: '<script type="module" src="own.js"></script>' }),
    )
    const fetched = []
    page.on('request', (request) => fetched.push(request.url()))
    await page.goto(`${address}own.html`)
    await eventually(() => page.title()).not.toBe('')
    return { value: JSON.parse(await page.title()), fetched: fetched.join() }
  }

  test("the guess needs 'wasm-unsafe-eval', and a guess of your own does not", async () => {
    const guessing = (options) => `return (await createHighlighter(${options})).highlight('def a; end').language`
    expect((await outcomeOf(guessing("{ langs: ['ruby'] }"))).value).toBe('ruby')
    expect((await outcomeOf(guessing("{ langs: ['ruby'] }"), "'self'")).value).toContain('WebAssembly')
    expect((await outcomeOf(guessing("{ langs: ['ruby'], guess: () => 'ruby' }"), "'self'")).value).toBe('ruby')
  })

  test('the highlighter fetches only the parts that it needs, has two themes, and takes a grammar object', async () => {
    const { value, fetched } = await outcomeOf(`
      const own = { name: 'own', scopeName: 'source.own', patterns: [{ match: 'a', name: 'keyword' }] }
      const [[{ light, dark }]] = (await createHighlighter({ langs: ['json', own] })).highlight('a', 'own').lines
      return [light.color, dark.color]`)
    expect(value.map((color) => color.toLowerCase())).toEqual(['#d73a49', '#f97583'])
    expect(fetched).toContain('highlight/json-')
    expect(fetched).not.toMatch(/highlight\/(?:ruby|python)-|prism/)
  })

  test.for([
    ['a.md', 'markdown', '# **Adds**', 'Adds'],
    [
      'a.c',
      'c-source',
      'void Init_a(void) {\n  /* A *cart*. */\n  c = rb_define_class("Cart", rb_cObject);\n}\n',
      'cart',
    ],
    ['a.rbs', 'rbs-source', 'class Cart\n  # It **adds**.\n  def add: () -> void\nend\n', 'adds'],
  ])('a dropped %s is read as %s', async ([name, input, text, bold]) => {
    const page = await open(await serve())
    await page.getByRole('tabpanel').locator('h1').first().waitFor()
    const dataTransfer = await page.evaluateHandle(
      ([content, fileName]) => {
        const transfer = new DataTransfer()
        transfer.items.add(new File([content], fileName))
        return transfer
      },
      [text, name],
    )
    await page.getByRole('tabpanel').dispatchEvent('drop', { dataTransfer })
    await eventually(() => page.getByRole('tabpanel').locator('strong').allTextContents()).toEqual([bold])
    expect(await page.getByLabel('Input').inputValue()).toBe(input)
  })

  test('a permalink holds every setting, and becomes the draft once you change it', async () => {
    const address = await serve()
    const state = { text: '# `a b` "c"\n# @return [D]', input: 'ruby', lenient: true, tags: true, typography: false }
    const encoded = deflateRawSync(JSON.stringify({ ...state, view: 'html' })).toString('base64url')
    const page = await open(`${address}#v1:${encoded}`)
    await shows(page, '<p><code>a b</code> &quot;c&quot;</p>')
    await shows(page, 'Returns')
    await page.getByRole('textbox', { name: 'Source text' }).press('ControlOrMeta+End')
    await page.keyboard.insertText(' changed')
    await shows(page, 'changed')
    await page.goto(`${address}gem.svg`)
    await page.goto(address)
    await shows(page, 'changed')
  })

  test('the playground works as plain files in any folder of a host', async () => {
    const folder = `${await serve()}some/folder/`
    const page = await open('about:blank')
    await page
      .context()
      .route(`${folder}**`, (route) =>
        route.fulfill({ path: `dist/browser/${route.request().url().slice(folder.length)}` }),
      )
    const fetched = []
    page.context().on('request', (request) => fetched.push(request.url()))
    await page.goto(`${folder}index.html`)
    await page.getByRole('tabpanel').locator('pre.ruby span').first().waitFor()
    expect(fetched.filter((url) => url.startsWith('http') && !url.startsWith(folder))).toEqual([])
  })
})
