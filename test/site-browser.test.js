import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import axe from 'axe-core'
import { expect, test } from 'vitest'
import { describeInChromium, eventually, useChromium } from './support/chromium.js'
import { serve } from './support/command.js'
import { folderWith } from './support/files.js'
import { SAMPLE, siteOf } from './support/site.js'

describeInChromium('a site in Chromium', () => {
  const open = useChromium()
  const openPage = async (source, path, options) =>
    open(pathToFileURL(join((await siteOf(source)).out, path)).href, options)
  const tree = (page) => page.getByRole('navigation', { name: 'Site' })
  const results = (page) => page.getByRole('option').locator('code').allTextContents()
  const PHONE = { viewport: { width: 360, height: 700 } }

  test('search works from file://, by keyboard, and loads its index when first used', async () => {
    const page = await openPage(SAMPLE, 'Larder/Jar.html')
    const loaded = page.waitForRequest(/search\.js$/)
    await page.keyboard.press('/')
    await loaded
    const firstResults = {
      'Shelf#add': 'Larder::Shelf#add',
      'fridge cold': 'Larder::Fridge#cold?',
      'shelf wieght': 'Larder::Shelf#weight',
      '<<': 'Larder::Shelf#<<',
      'Jar.new': 'Larder::Jar::new',
      temperatures: 'Larder::Fridge::SAFE_RANGE',
      Full: 'Larder::Full',
    }
    for (const [query, name] of Object.entries(firstResults)) {
      await page.getByRole('combobox').fill(query)
      await eventually(async () => (await results(page))[0]).toBe(name)
    }
    for (const key of ['ArrowDown', 'ArrowDown', 'ArrowUp', 'Enter']) await page.keyboard.press(key)
    await page.waitForURL(/Larder\/Shelf.html#method-i-full-3F$/)
  })

  const SHOP = {
    'a.rb': `
      module Saving
        # Writes the record.
        def save; end
      end
      class Base; include Saving; end
      class Other; def save; end; end
      class Redirect; end
      class RedirectError; end
      class Flow
        # Sends the browser on.
        def redirect_away; end
        # Sends the browser on.
        def redirect_to; end
        # Calls +redirect_to+.
        def leave; end
      end`,
    'guide.md':
      '# Guide\n\nFirst. Loads of eager users.\n\n## Speed\n\nFirst. Then eager loading helps.\n\n    render json: a\n\n## 設定\n\n在庫を管理します。\n',
  }

  test('search reads all the text, ranks what is wanted first, and leads to the place', async () => {
    const page = await openPage(SHOP, 'index.html')
    const urls = () => page.getByRole('option').evaluateAll((all) => all.map((each) => each.getAttribute('href')))
    const firstResults = {
      'eager loading': ['guide_md.html#speed', 'guide_md.html#guide'],
      'render json': ['guide_md.html#speed'],
      redirect: ['Flow.html#method-i-redirect_to', 'Flow.html#method-i-redirect_away'],
      Redirect: ['Redirect.html'],
      save: ['Saving.html#method-i-save', 'Other.html#method-i-save'],
      'Base#save': ['Saving.html#method-i-save'],
      管理: [expect.stringMatching(/^guide_md.html#./)],
    }
    for (const [query, first] of Object.entries(firstResults)) {
      await page.getByRole('combobox').fill(query)
      await eventually(async () => (await urls()).slice(0, first.length)).toEqual(first)
    }
    expect(await page.getByRole('option').textContent()).toContain('在庫を管理します')
  })

  test('?q= opens a search, and nothing else loads its data', async () => {
    const page = await openPage(SHOP, 'index.html')
    const loaded = () => page.evaluate(() => ['search', 'text'].filter((name) => window[`rdocMarkup_${name}`]))
    await tree(page).getByRole('link', { name: 'Flow' }).waitFor()
    expect(await loaded()).toEqual([])
    await page.goto(`${page.url()}?q=Flow%23leave`)
    await eventually(async () => (await results(page))[0]).toBe('Flow#leave')
    await eventually(loaded).toEqual(['search', 'text'])
  })

  test.for(['light', 'dark'])('axe finds nothing serious in the %s', async (colorScheme) => {
    const footer = { More: { Home: 'index.html' } }
    const { out } = await siteOf(SAMPLE, { reading: { footer } })
    const page = await open('data:text/html,', { colorScheme, bypassCSP: true })
    for (const [path, width] of [
      ['index.html?q=shelf', 1400],
      ['Larder/Shelf.html', 1400],
      ['guides/stocking_rdoc.html', 360],
      ['Larder/Shelf.html', 360],
      ['table_of_contents.html', 1400],
    ]) {
      await page.setViewportSize({ width, height: 800 })
      await page.goto(`${pathToFileURL(out)}/${path}`)
      if (path.includes('?')) await page.getByRole('option').first().waitFor()
      await page.addScriptTag({ content: axe.source })
      const { violations } = await page.evaluate(() => {
        for (const folded of document.querySelectorAll('details')) folded.open = true
        return window.axe.run()
      })
      const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')
      expect(serious.map(({ id, nodes }) => `${path} ${id} ${nodes[0].html} ${nodes[0].failureSummary}`)).toEqual([])
    }
  })

  test("a project's stylesheet sets the variables that the guide names", async () => {
    const files = { 'README.md': '[a](b.md)', 'b.md': 'B', 'own.css': ':root { --accent: rgb(0, 90, 90) }' }
    const { out } = await siteOf(files, { reading: { stylesheets: ['own.css'] } })
    const page = await open(pathToFileURL(join(out, 'index.html')).href)
    expect(await page.locator('main a').evaluate((link) => getComputedStyle(link).color)).toBe('rgb(0, 90, 90)')
    const guide = readFileSync(new URL('../docs/site.md', import.meta.url), 'utf8')
    const names = /^The variables are[^.]*/m.exec(guide)[0].match(/--[a-z]+/g)
    const variable = (name) => getComputedStyle(document.documentElement).getPropertyValue(name)
    for (const name of names) expect(await page.evaluate(variable, name), name).not.toBe('')
  })

  test("the colours follow the reader's system", async () => {
    const papers = []
    for (const colorScheme of ['light', 'dark']) {
      const page = await openPage({ 'README.md': 'A' }, 'index.html', { colorScheme })
      papers.push(await page.evaluate(() => getComputedStyle(document.documentElement).backgroundColor))
    }
    expect(papers.map((color) => Number(/\d+/.exec(color)[0]) > 128)).toEqual([true, false])
  })

  test('the playground, opened as a file, says how to start it', async () => {
    const page = await open(new URL('../dist/browser/index.html', import.meta.url).href)
    await page.getByText('rdoc-markup --serve').waitFor()
  })

  test('search finds the operator /, and does not take it for its class', async () => {
    const page = await openPage(
      { 'a.rb': 'class Sum; def /(by); end; end; module Long; class Sum; end; end' },
      'Sum.html',
    )
    for (const [query, first] of [
      ['/', ['Sum#/']],
      ['Sum', ['Sum', 'Long::Sum']],
      ['sum /', ['Sum#/']],
    ]) {
      await page.getByRole('combobox').fill(query)
      await eventually(async () => (await results(page)).slice(0, first.length)).toEqual(first)
    }
  })

  test('search shows names as text, and says when nothing matches', async () => {
    const page = await openPage({ 'a.rb': 'class A; attr_reader :"<img src=x>"; end' }, 'A.html')
    await page.getByRole('combobox').fill('img')
    await eventually(() => results(page)).toEqual(['A#<img src=x>'])
    await page.getByRole('combobox').fill('zzzzzz')
    await page.getByText('Nothing matches').waitFor()
    await page.keyboard.press('Escape')
    await page.getByText('Nothing matches').waitFor({ state: 'hidden' })
  })

  test("the tree and the page's contents lead around, and the theme stays as chosen", async () => {
    const page = await openPage(SAMPLE, 'guides/stocking_rdoc.html')
    const paper = () => page.evaluate(() => getComputedStyle(document.documentElement).backgroundColor)
    await eventually(() => tree(page).locator('[aria-current]').textContent()).toBe('Stocking up')
    expect(await page.locator('main img').evaluate((image) => image.naturalWidth)).toBe(300)
    await page.getByRole('button', { name: 'light and dark' }).click()
    await tree(page).getByRole('button', { name: 'Inside Larder' }).press('Enter')
    await tree(page).getByRole('link', { name: 'Shelf' }).waitFor({ state: 'hidden' })
    await page.keyboard.press('Enter')
    await tree(page).getByRole('link', { name: 'Shelf' }).click()
    const contents = page.getByRole('navigation', { name: 'On this page' })
    await contents.getByRole('link', { name: 'take', exact: true }).click()
    await eventually(() => contents.locator('[aria-current]').allTextContents()).toEqual(['take'])
    expect(await paper()).toBe('rgb(22, 25, 30)')
  })

  test('the contents mark a chosen method that is too near the end to scroll to the top', async () => {
    const methods = Array.from({ length: 20 }, (_, index) => `def m${index + 10}; end\n`).join('')
    const page = await openPage({ 'a.rb': `class A\n${methods}end` }, 'A.html')
    const contents = page.getByRole('navigation', { name: 'On this page' })
    for (const name of ['m29', 'm28']) {
      await contents.getByRole('link', { name }).click()
      await eventually(() => contents.locator('[aria-current]').allTextContents()).toEqual([name])
    }
  })

  test('on a phone and without scripts, every page can be reached and read', async () => {
    const page = await openPage(SAMPLE, 'index.html', { ...PHONE, javaScriptEnabled: false })
    await page.getByRole('button', { name: 'Menu' }).click()
    await page.getByRole('link', { name: 'All pages and classes' }).click()
    await page.getByRole('link', { name: 'Larder::Shelf' }).click()
    await page.locator('#method-i-add summary').click()
    expect(await page.locator('#method-i-add details pre').isVisible()).toBe(true)
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360)
  })

  test('the live site follows saves and new files, and shows the warnings of its page', async () => {
    const methods = Array.from({ length: 40 }, (_, index) => `def m${index}; end\n`).join('')
    const code = (comment) => `# ${comment}\nclass A\n${methods}end\n`
    const folder = folderWith({ 'lib/a.rb': code('First.') })
    const page = await open(`${await serve(folder)}A.html`)
    await page.locator('.source summary').nth(20).click()
    const top = await page.evaluate(() => scrollY)
    writeFileSync(join(folder, 'lib/a.new'), code('<b>Second.'))
    renameSync(join(folder, 'lib/a.new'), join(folder, 'lib/a.rb'))
    await eventually(() => page.locator('main').textContent()).toContain('Second.')
    expect(await page.getByRole('complementary').textContent()).toMatch(/lib\/a.rb:1:3 \[unclosed-tag\]/)
    expect([await page.evaluate(() => scrollY), await page.locator('.source[open]').count()]).toEqual([top, 1])
    mkdirSync(join(folder, 'lib/more'))
    writeFileSync(join(folder, 'lib/more/b.rb'), 'class B; end')
    await tree(page).getByRole('link', { name: 'B', exact: true }).waitFor()
    rmSync(join(folder, 'lib/a.rb'))
    await page.getByText('no longer in the project').waitFor()
  })

  test('a followed file leads to the documents beside it, which are followed too', async () => {
    const folder = folderWith({ 'README.md': '[Guide](doc/guide.rdoc)', 'doc/guide.rdoc': '= First' })
    const page = await open(await serve(join(folder, 'README.md')))
    await page.getByRole('link', { name: 'Guide' }).click()
    await page.getByRole('heading', { name: 'First' }).waitFor()
    writeFileSync(join(folder, 'doc/guide.rdoc'), '= Second')
    await page.getByRole('heading', { name: 'Second' }).waitFor()
  })
})
