import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { describeInChromium, eventually, useChromium } from './support/chromium.js'
import { serve } from './support/command.js'
import { editor, permalinkTo, shows, textIn, write } from './support/playground.js'

const KEY = 'rdoc-markup.draft.v1'

describeInChromium("the playground's draft in Chromium", () => {
  const open = useChromium()
  const stored = (page) => page.evaluate((key) => JSON.parse(localStorage.getItem(key)), KEY)
  const saves = (page, text) => eventually(async () => (await stored(page))?.text).toBe(text)
  const press = (page, name) => page.getByRole('button', { name }).click()
  const view = (page, name) => page.getByRole('tab', { name, exact: true }).click()
  const bar = (page) => page.getByText('This text is not saved')

  /** Leaving the page saves whatever is waiting to be saved. */
  async function draftAfterLeaving(page) {
    await page.goto(new URL('gem.svg', page.url()).href)
    return stored(page)
  }

  async function withDraft(text) {
    const page = await open(await serve())
    await write(page, text)
    await saves(page, text)
    return page
  }

  async function tabBeside(page, fragment = '') {
    const tab = await page.context().newPage()
    await tab.goto(page.url() + fragment)
    return tab
  }

  /** Resolves to the kind of the next dialog. */
  const answer = (page, reply) =>
    page.waitForEvent('dialog').then((dialog) => dialog[reply]().then(() => dialog.type()))

  const OPENERS = {
    'a permalink': (page) => page.evaluate((hash) => location.assign(hash), permalinkTo({ text: 'theirs' })),
    'a file': (page) =>
      page
        .getByLabel('File to open')
        .setInputFiles({ name: 'a.md', mimeType: 'text/plain', buffer: Buffer.from('theirs\r\n') }),
    'a dropped file': (page) =>
      page.evaluate(() => {
        const dataTransfer = new DataTransfer()
        dataTransfer.items.add(new File(['theirs'], 'a.rdoc'))
        dispatchEvent(new DragEvent('drop', { dataTransfer }))
      }),
    'the tour': (page) => press(page, 'Tour'),
  }

  test('a draft of version 1 opens whole, and is saved in the same form', async () => {
    const sample = readFileSync(new URL('stored/draft-1.json', import.meta.url), 'utf8')
    const page = await open(`${await serve()}gem.svg`)
    await page.evaluate(([key, value]) => localStorage.setItem(key, value), [KEY, sample])
    await page.goto(new URL('.', page.url()).href)
    await shows(page, '<strong>kept</strong>')
    await editor(page).press('ControlOrMeta+End')
    await page.keyboard.type('!')
    expect(await draftAfterLeaving(page)).toEqual({ ...JSON.parse(sample), text: `${JSON.parse(sample).text}!` })
  })

  test.each(Object.keys(OPENERS))('%s is shown and edited without replacing the draft', async (name) => {
    const page = await open(await serve())
    // The last keys are still waiting to be saved when the other text arrives.
    await write(page, 'mine')
    await OPENERS[name](page)
    await bar(page).waitFor()
    const draft = await stored(page)
    expect(draft.text).toBe('mine')
    await editor(page).press('ControlOrMeta+z')
    expect(await textIn(page)).not.toBe('mine')
    await view(page, 'HTML')
    await page.getByLabel('Lenient').check()
    await write(page, 'edited')
    expect(await draftAfterLeaving(page)).toEqual(draft)
  })

  test('a permalink stays in the address while you look at its output', async () => {
    const tab = await tabBeside(await withDraft('mine'), permalinkTo({ text: 'theirs' }))
    await shows(tab, 'theirs')
    await view(tab, 'HTML')
    await tab.reload()
    await shows(tab, 'theirs')
    expect((await draftAfterLeaving(tab)).text).toBe('mine')
  })

  test.each([
    ['Show my draft', (page) => press(page, 'Show my draft'), 'mine'],
    ["the browser's Back", (page) => page.goBack(), 'mine'],
    ['Replace my draft', (page) => press(page, 'Replace my draft'), 'theirs'],
  ])('after %s, edits are saved again', async (_, choose, text) => {
    const page = await withDraft('mine')
    await OPENERS['a permalink'](page)
    await bar(page).waitFor()
    await choose(page)
    await bar(page).waitFor({ state: 'hidden' })
    expect([await textIn(page), (await stored(page)).text, new URL(page.url()).hash]).toEqual([text, text, ''])
    await write(page, 'more')
    await saves(page, 'more')
  })

  test('a permalink of your own draft is still your draft', async () => {
    const page = await withDraft('mine')
    await press(page, 'Permalink')
    await eventually(() => page.url()).toContain('#v1:')
    await page.reload()
    await shows(page, 'mine')
    await write(page, 'more')
    await saves(page, 'more')
  })

  test.each([
    ['empty', (page) => write(page, ' ')],
    ['the tour', (page) => view(page, 'HTML')],
  ])('a file takes the place of a draft that is %s', async (_, makeDraft) => {
    const page = await open(await serve())
    await makeDraft(page)
    await OPENERS['a file'](page)
    await saves(page, 'theirs\n')
    expect(await bar(page).isVisible()).toBe(false)
  })

  test.each([
    ['text', (page) => write(page, 'newer'), { text: 'newer' }],
    ['input', (page) => page.getByLabel('Input').selectOption('markdown'), { text: 'older', input: 'markdown' }],
  ])("an older tab leaves a newer tab's %s alone", async (_, change, draft) => {
    const older = await withDraft('older')
    await change(await tabBeside(older))
    await bar(older).waitFor()
    await view(older, 'HTML')
    await write(older, 'edited')
    expect(await draftAfterLeaving(older)).toMatchObject(draft)
  })

  test('a tab goes on saving after another has only changed its view', async () => {
    const page = await withDraft('mine')
    await view(await tabBeside(page), 'HTML')
    await eventually(async () => (await stored(page)).view).toBe('html')
    await write(page, 'more')
    await saves(page, 'more')
  })

  test('undo after a reload stops at the draft', async () => {
    const page = await withDraft('mine')
    await page.reload()
    await write(page, 'more')
    for (let count = 0; count < 3; count++) await page.keyboard.press('ControlOrMeta+z')
    expect(await textIn(page)).toBe('mine')
    expect((await draftAfterLeaving(page)).text).toBe('mine')
  })

  test('edits that are not saved are discarded only if you agree', async () => {
    const page = await withDraft('mine')
    await OPENERS['a file'](page)
    await bar(page).waitFor()
    await write(page, 'edited')
    const showDraft = () => press(page, 'Show my draft')
    for (const leave of [...Object.values(OPENERS), showDraft]) {
      expect((await Promise.all([answer(page, 'dismiss'), leave(page)]))[0]).toBe('confirm')
      expect([await textIn(page), await page.evaluate(() => location.hash)]).toEqual(['edited', ''])
    }
    const closing = await Promise.all([answer(page, 'dismiss'), page.close({ runBeforeUnload: true })])
    expect(closing[0]).toBe('beforeunload')
    await Promise.all([answer(page, 'accept'), showDraft()])
    expect(await textIn(page)).toBe('mine')
  })

  test('when storage is full, the playground says so and asks before it discards the text', async () => {
    const page = await withDraft('mine')
    await page.evaluate(() => {
      Storage.prototype.setItem = () => {
        throw new DOMException('full', 'QuotaExceededError')
      }
    })
    await write(page, 'more')
    await page.getByText('This draft cannot be saved').waitFor()
    await Promise.all([answer(page, 'dismiss'), press(page, 'Tour')])
    expect(await textIn(page)).toBe('more')
  })
})
