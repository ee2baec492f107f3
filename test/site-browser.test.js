import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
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
