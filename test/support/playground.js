import { deflateRawSync } from 'node:zlib'
import { eventually } from './chromium.js'

export const editor = (page) => page.getByRole('textbox', { name: 'Source text' })
export const output = (page) => page.getByRole('tabpanel')
export const marked = (page, selector) => editor(page).locator(selector).allTextContents()
export const textIn = async (page) => (await marked(page, '.cm-line')).join('\n')
export const shows = (page, text) => eventually(() => output(page).textContent()).toContain(text)
export const permalinkTo = (state) => `#v1:${deflateRawSync(JSON.stringify(state)).toString('base64url')}`

export async function write(page, text) {
  await editor(page).press('ControlOrMeta+a')
  await page.keyboard.insertText(text)
}
