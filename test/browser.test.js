import { readFileSync, renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { deflateRawSync } from 'node:zlib'
import { build } from 'esbuild'
import { expect, test } from 'vitest'
import { describeInChromium, eventually, useChromium } from './support/chromium.js'
import { serve } from './support/command.js'
import { folderWith } from './support/files.js'
import { editor, marked, output, permalinkTo, shows, textIn, write } from './support/playground.js'

describeInChromium('in Chromium', () => {
  const open = useChromium()

  async function download(page) {
    const [file] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('button', { name: 'Download' }).click(),
    ])
    return [file.suggestedFilename(), readFileSync(await file.path(), 'utf8')]
  }

  test('the playground opens on the tour, highlights it, and shows what is typed', async () => {
    const page = await open(await serve())
    await output(page).locator('pre.ruby span').first().waitFor()
    await write(page, '= Hi')
    await page.keyboard.type(' *there*')
    await eventually(() => output(page).locator('h1 strong').allTextContents()).toEqual(['there'])
    await eventually(() => marked(page, '.heading .strong')).toEqual(['*there*'])
    expect(await page.locator('footer').textContent()).toMatch(/Rendered in [\d.]+ ms/)
  })

  test("the playground's checkbox reads YARD's tags", async () => {
    const page = await open(await serve())
    await write(page, '@return [Cart]')
    await shows(page, '@return [Cart]')
    await page.getByRole('checkbox', { name: 'YARD tags' }).check()
    await shows(page, 'Returns')
  })

  test('every view, by pointer and by keyboard', async () => {
    const page = await open(await serve())
    await write(page, '== <tt>a</tt>')
    for (const [name, text] of Object.entries({
      HTML: '<h2 id="a">',
      Markdown: '## `a`',
      Terminal: '## a',
      RDoc: '== +a+',
      Tree: '"type": "heading"',
    })) {
      await page.getByRole('tab', { name, exact: true }).click()
      await shows(page, text)
      if (name === 'Terminal')
        expect(await output(page).locator('span').first().getAttribute('style')).toContain('color:var(--ansi-')
    }
    await page.keyboard.press('ArrowRight')
    await output(page).locator('h2 code').waitFor()
  })

  test('the editor numbers its lines, and colours what the reader found', async () => {
    const page = await open(await serve())
    await write(page, ':title: T\n* +a+ *two words* {b}[c]\n\n[d] e')
    await eventually(() => marked(page, '.code')).toEqual(['+a+'])
    expect(await marked(page, '.aside')).toEqual([':title: T'])
    expect(await marked(page, '.link')).toEqual(['{b}[c]'])
    expect((await marked(page, '.strong')).join('')).toContain('d')
    expect((await marked(page, '.strong')).join('')).not.toContain('two')
    expect(await page.locator('.cm-lineNumbers .cm-gutterElement:visible').allTextContents()).toEqual([
      '1',
      '2',
      '3',
      '4',
    ])
  })

  test('Ruby source shows its documentation, and only that fetches Prism', async () => {
    const page = await open(await serve())
    const fetched = []
    page.context().on('request', (request) => fetched.push(request.url()))
    await page.reload()
    await output(page).locator('pre.ruby span').first().waitFor()
    expect(fetched.join()).toMatch(/highlight\/ruby-/)
    expect(fetched.join()).not.toMatch(/prism|read-source/)
    const source = '# A *cart*.\nclass Cart\n  # Reads params[:id].\n  def add(item) = nil\nend\n'
    await page
      .getByLabel('File to open')
      .setInputFiles({ name: 'cart.rb', mimeType: 'text/plain', buffer: Buffer.from(source) })
    await shows(page, 'add(item)')
    expect(await page.getByLabel('Input').inputValue()).toBe('ruby-source')
    expect(fetched.join()).toMatch(/prism/)
    expect(await marked(page, '.strong')).toEqual(['*cart*'])
    await eventually(() => marked(page, '.cm-lintRange')).toEqual(['params[:id]'])
  })

  test('a warning is underlined, and is fixed from its tooltip or from the list', async () => {
    const page = await open(await serve())
    await write(page, 'See params[:id].')
    await eventually(() => marked(page, '.cm-lintRange')).toEqual(['params[:id]'])
    await editor(page).locator('.cm-lintRange').hover()
    await page.locator('.cm-tooltip').getByRole('button', { name: 'Fix' }).click()
    await shows(page, 'See params[:id].')
    await editor(page).press('ControlOrMeta+z')
    await page.getByRole('list', { name: 'Warnings' }).getByRole('button', { name: 'Fix', exact: true }).click()
    await eventually(() => marked(page, '.cm-lintRange')).toEqual([])
    await shows(page, 'See params[:id].')
  })

  test("a warning's tooltip stays open when the same text is rendered again", async () => {
    const page = await open(await serve())
    await write(page, 'See params[:id].')
    await eventually(() => marked(page, '.cm-lintRange')).toEqual(['params[:id]'])
    await editor(page).locator('.cm-lintRange').hover()
    await page.locator('.cm-tooltip').waitFor()
    await page.getByRole('tab', { name: 'HTML', exact: true }).dispatchEvent('click')
    await shows(page, '<p>')
    expect(await page.locator('.cm-tooltip').count()).toBe(1)
  })

  test('every kind of input, and the switches', async () => {
    const page = await open(await serve())
    const inputs = {
      markdown: '**m**',
      tomdoc: 'Public: *t*',
      rd: '((*r*))',
      ruby: '# *y*',
      c: '/* _c_ */',
      rdoc: '*d* "a" `b c`',
    }
    for (const [input, text] of Object.entries(inputs)) {
      await page.getByLabel('Input').selectOption(input)
      await write(page, text)
      await eventually(() => output(page).locator('p > :is(strong, em):first-child').allTextContents()).toEqual([
        /[*_](\w)/.exec(text)[1],
      ])
    }
    await page.getByLabel('Lenient').check()
    await page.getByLabel('Typography').uncheck()
    await shows(page, 'd "a" b c')
  })

  test('a warning leads to its place, and an error keeps the text', async () => {
    const page = await open(await serve())
    await write(page, 'one\n\nSee params[:id].')
    await page.getByRole('button', { name: /^3:5 / }).click()
    await page.keyboard.type('it')
    expect(await textIn(page)).toBe('one\n\nSee it.')
    await write(page, '* '.repeat(200))
    await eventually(() => page.getByRole('alert').allTextContents()).toEqual([expect.stringContaining('nested')])
    expect(await textIn(page)).toBe('* '.repeat(200))
  })

  test('the panes scroll together', async () => {
    const page = await open(await serve())
    await write(
      page,
      Array.from({ length: 200 }, (_, index) => `= H${index}\n${index < 100 ? '\n'.repeat(8) : ''}`).join(''),
    )
    await shows(page, 'H199')
    await page.locator('.cm-scroller').evaluate((area) => area.scrollTo(0, (area.scrollHeight * 450) / 1000))
    const topHeading = (pane, selector) =>
      pane.evaluate((area, headings) => {
        const isShown = (heading) => heading.getBoundingClientRect().top >= area.getBoundingClientRect().top
        return Number(/\d+/.exec([...area.querySelectorAll(headings)].find(isShown)?.textContent))
      }, selector)
    await eventually(async () => {
      const inEditor = await topHeading(page.locator('.cm-scroller'), '.heading')
      return inEditor > 20 && Math.abs(inEditor - (await topHeading(output(page), 'h1'))) <= 1
    }).toBe(true)
  })

  test('a file is opened, and the output copied and downloaded', async () => {
    const page = await open(await serve())
    await page
      .getByLabel('File to open')
      .setInputFiles({ name: 'a.md', mimeType: 'text/plain', buffer: Buffer.from('\ufeff*é*', 'utf16le') })
    await eventually(() => output(page).locator('em').allTextContents()).toEqual(['é'])
    await page.getByRole('button', { name: 'Copy' }).click()
    await eventually(() => page.evaluate(() => navigator.clipboard.readText())).toBe('\n<p><em>é</em></p>\n')
    const [name, saved] = await download(page)
    expect(name).toBe('document.html')
    expect(saved).toMatch(/^<!doctype html>.*<style>.*\.rdoc-markup.*<p><em>é<\/em><\/p>.*<\/html>\n$/s)
    await page.getByRole('tab', { name: 'RDoc' }).click()
    expect(await download(page)).toEqual(['document.rdoc', '<em>é</em>\n'])
  })

  test('a draft survives a reload, and a permalink carries it to another browser', async () => {
    const page = await open(await serve())
    await write(page, '_mine_ 日本')
    await page.getByRole('tab', { name: 'Markdown' }).click()
    await page.reload()
    await shows(page, '*mine* 日本')
    await page.getByRole('button', { name: 'Permalink' }).click()
    await eventually(() => page.url()).toContain('#v1:')
    await shows(await open(page.url()), '*mine* 日本')
  })

  test('a permalink of version 1 opens, and a damaged one says so', async () => {
    const address = await serve()
    await shows(
      await open(address + readFileSync(new URL('stored/permalink-1.txt', import.meta.url), 'utf8').trim()),
      '= Größe\n\n*kept*',
    )
    const page = await open(`${address}#v1:broken`)
    await eventually(() => page.getByRole('alert').allTextContents()).toEqual([
      expect.stringContaining('cannot be opened'),
    ])
  })

  test.each([
    ['rdoc', '{go}[javascript:window.ran=1] <script>window.ran=1</script> rdoc-image:x"onerror="window.ran=1 end'],
    [
      'markdown',
      '[go](javascript:window.ran=1) <img src=x onerror="window.ran=1">\n\n<script>window.ran=1</script>\n\nend',
    ],
  ])('script in %s does not run, and a permalink cannot ask for unsafe', async (input, text) => {
    const page = await open((await serve()) + permalinkTo({ text, input, unsafe: true }))
    await shows(page, 'end')
    expect(await output(page).locator('script, [onerror], [href^=javascript]').count()).toBe(0)
    // The policy is the second line of defence.
    await output(page).evaluate((pane) =>
      pane.insertAdjacentHTML('beforeend', '<button onclick="window.ran=1">try</button>'),
    )
    await page.getByRole('button', { name: 'try' }).click()
    expect(await page.evaluate(() => window.ran)).toBeUndefined()
  })

  test('every view of the playground, and a served file, show typed HTML as text', async () => {
    const text = '= <img src=x> end\n\n  <img src=x>\n'
    const page = await open((await serve()) + permalinkTo({ text }))
    for (const view of ['html', 'terminal', 'markdown', 'rdoc', 'tree', 'preview']) {
      await page.locator(`[role=tab][value=${view}]`).click()
      await page.locator(`[data-view=${view}]`).waitFor()
      await shows(page, 'img src=x')
      expect(await output(page).locator('img').count()).toBe(0)
    }
    const followed = await open(await serve(join(folderWith({ 'a.rdoc': text }), 'a.rdoc')))
    await eventually(() => followed.locator('main').textContent()).toContain('<img src=x>')
    expect(await followed.locator('img').count()).toBe(0)
  })

  test('--serve follows saves, by renaming too, and keeps the scroll position', async () => {
    const file = join(folderWith({ 'a.rdoc': `first\n\n${'line\n\n'.repeat(300)}` }), 'a.rdoc')
    const page = await open(await serve(file))
    await page.getByText('first').waitFor()
    await page.evaluate(() => scrollTo(0, 2000))
    for (const [word, path] of [
      ['second', `${file}.new`],
      ['third', file],
    ]) {
      writeFileSync(path, `${word}\n\n${'line\n\n'.repeat(300)}`)
      renameSync(path, file)
      await page.getByText(word).waitFor()
    }
    expect(await page.evaluate(() => scrollY)).toBe(2000)
  })

  test('bindPreview binds a textarea in a page of your own, and the bundle works in a worker', async () => {
    const page = await open(`${await serve()}gem.svg`)
    const html =
      '<script src="rdoc-markup.global.js"></script><textarea></textarea><div></div><script>RdocMarkup.bindPreview("textarea", "div")</script>'
    await page.route('**/own.html', (route) => route.fulfill({ contentType: 'text/html', body: html }))
    await page.goto(new URL('own.html', page.url()).href)
    await page.locator('textarea').pressSequentially('+a+')
    await page.locator('div.rdoc-markup code').waitFor()
    const source = `import { convert, ToHtml } from '${new URL('rdoc-markup.js', page.url())}'; postMessage(convert('&eacute;', new ToHtml(), { format: 'markdown' }))`
    const answer = await page.evaluate((code) => {
      const worker = new Worker(URL.createObjectURL(new Blob([code], { type: 'text/javascript' })), { type: 'module' })
      return new Promise((resolve) => worker.addEventListener('message', ({ data }) => resolve(data)))
    }, source)
    expect(answer).toContain('é')
  })

  test("in a bundle of your own, the page's parser decodes the entities that are left out of it", async () => {
    const { outputFiles } = await build({
      stdin: { contents: "export { ToText } from 'rdoc-markup/core'", resolveDir: '.' },
      tsconfigRaw: {},
      bundle: true,
      globalName: 'lib',
      logLevel: 'error',
      write: false,
    })
    expect(outputFiles[0].text).not.toContain('checkmark')
    const page = await open('about:blank')
    await page.addScriptTag({ content: outputFiles[0].text })
    const text = await page.evaluate(
      (value) => new window.lib.ToText().convert({ type: 'document', children: [{ type: 'htmlBlock', value }] }),
      '<p>&check; &eacute; &semi; &fjlig; &notit; &unknown; &check',
    )
    expect(text).toBe('✓ é ; fj &notit; &unknown; &check\n')
  })

  test('bindPreview warns of a misspelt option', async () => {
    const page = await open('about:blank')
    await page.setContent('<textarea></textarea><div></div>')
    await page.addScriptTag({ path: 'dist/browser/rdoc-markup-core.global.js' })
    const fixes = await page.evaluate(() => {
      const found = []
      window.RdocMarkup.bindPreview('textarea', 'div', { formater: {}, onWarning: ({ fix }) => found.push(fix) })
      return found
    })
    expect(fixes).toContain('Write formatter')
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

  test('a permalink holds every setting, and if there is no draft, becomes the draft once you change it', async () => {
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
