import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { deflateRawSync } from 'node:zlib'
import { chromium } from 'playwright-core'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { serve } from './support/command.js'
import { folderWith } from './support/files.js'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable']
const executablePath = process.env.PATH.split(delimiter)
  .flatMap((folder) => NAMES.map((name) => join(folder, name)))
  .find((path) => existsSync(path))

if (!executablePath && process.env.REQUIRE_BROWSER) throw new Error('Chromium is not on PATH')
if (!executablePath) process.stderr.write('\nThe browser tests are skipped, because Chromium is not on PATH.\n')

describe.runIf(executablePath)('in Chromium', () => {
  let browser
  beforeAll(async () => {
    const args = [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--disable-quic',
      '--no-first-run',
    ]
    browser = await chromium.launch({ executablePath, args })
  })
  afterAll(() => browser?.close())

  async function open(url) {
    const context = await browser.newContext({ permissions: ['clipboard-read', 'clipboard-write'] })
    const page = await context.newPage()
    const problems = []
    page.on('pageerror', (error) => problems.push(error.message))
    page.on(
      'request',
      (request) => /^(?:http:\/\/127\.0\.0\.1:|blob:|data:)/.test(request.url()) || problems.push(request.url()),
    )
    onTestFinished(async () => {
      await context.close()
      expect(problems).toEqual([])
    })
    await page.goto(url)
    return page
  }

  const editor = (page) => page.getByRole('textbox', { name: 'Source text' })
  const output = (page) => page.getByRole('tabpanel')
  const eventually = (read) => expect.poll(read, { timeout: 20_000 })
  const shows = (page, text) => eventually(() => output(page).textContent()).toContain(text)
  const permalinkTo = (state) => `#v1:${deflateRawSync(JSON.stringify(state)).toString('base64url')}`

  test('the playground opens on the tour, highlights it, and shows what is typed', async () => {
    const page = await open(await serve())
    await output(page).locator('pre.ruby span').first().waitFor()
    await editor(page).fill('')
    await editor(page).pressSequentially('= Hi *there*')
    await eventually(() => output(page).locator('h1 strong').allTextContents()).toEqual(['there'])
    expect(await page.locator('footer').textContent()).toMatch(/Rendered in [\d.]+ ms/)
  })

  test('every view, by pointer and by keyboard', async () => {
    const page = await open(await serve())
    await editor(page).fill('== <tt>a</tt>')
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
        expect(await output(page).locator('span').first().getAttribute('style')).toContain('--ansi-5')
    }
    await page.keyboard.press('ArrowRight')
    await output(page).locator('h2 code').waitFor()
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
      await editor(page).fill(text)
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
    await editor(page).fill('one\n\nSee params[:id].')
    await page.getByRole('button', { name: /^3:5 / }).click()
    expect(await editor(page).evaluate((area) => area.value.slice(area.selectionStart, area.selectionEnd))).toBe(
      'params[:id]',
    )
    await editor(page).fill('* '.repeat(200))
    await eventually(() => page.getByRole('alert').allTextContents()).toEqual([expect.stringContaining('nested')])
    expect(await editor(page).inputValue()).toBe('* '.repeat(200))
  })

  test('the panes scroll together', async () => {
    const page = await open(await serve())
    await editor(page).fill(
      Array.from({ length: 200 }, (_, index) => `= H${index}\n${index < 100 ? '\n'.repeat(8) : ''}`).join(''),
    )
    await shows(page, 'H199')
    await editor(page).evaluate((area) => area.scrollTo(0, (area.scrollHeight * 450) / 1000))
    await eventually(() =>
      output(page).evaluate((pane) => Math.abs(pane.querySelector('#h50').offsetTop - pane.scrollTop)),
    ).toBeLessThan(150)
  })

  test('a file is opened, and the output copied and downloaded', async () => {
    const page = await open(await serve())
    await page
      .getByLabel('File to open')
      .setInputFiles({ name: 'a.md', mimeType: 'text/plain', buffer: Buffer.from('\ufeff*é*', 'utf16le') })
    await eventually(() => output(page).locator('em').allTextContents()).toEqual(['é'])
    await page.getByRole('button', { name: 'Copy' }).click()
    await eventually(() => page.evaluate(() => navigator.clipboard.readText())).toBe('\n<p><em>é</em></p>\n')
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('button', { name: 'Download' }).click(),
    ])
    expect(readFileSync(await download.path(), 'utf8')).toBe('\n<p><em>é</em></p>\n')
  })

  test('a draft survives a reload, and a permalink carries it to another browser', async () => {
    const page = await open(await serve())
    await editor(page).fill('_mine_ 日本')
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
})
