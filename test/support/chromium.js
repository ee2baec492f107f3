import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'
import { afterAll, beforeAll, describe, expect, onTestFinished } from 'vitest'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable']
const QUIET = ['background-networking', 'component-update', 'sync', 'quic'].map((feature) => `--disable-${feature}`)
const LOCAL = /^(?:http:\/\/127\.0\.0\.1:|file:|blob:|data:)/

const executablePath = process.env.PATH.split(delimiter)
  .flatMap((folder) => NAMES.map((name) => join(folder, name)))
  .find((path) => existsSync(path))

if (!executablePath && process.env.REQUIRE_BROWSER) throw new Error('Chromium is not on PATH')
if (!executablePath) process.stderr.write('\nThe browser tests are skipped, because Chromium is not on PATH.\n')

/** Without Chromium these tests are skipped, under a name that says why. */
export const describeInChromium = (name, tests) =>
  executablePath ? describe(name, tests) : describe.skip(`${name} (Chromium is not on PATH)`, tests)

export const eventually = (read) => expect.poll(read, { timeout: 20_000 })

/** Starts Chromium for the tests around the call. A page from `open` fails its test on an error or an outside request. */
export function useChromium() {
  let browser
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath, args: [...QUIET, '--no-first-run'] })
  })
  afterAll(() => browser?.close())

  return async function open(url, options) {
    const context = await browser.newContext({ permissions: ['clipboard-read', 'clipboard-write'], ...options })
    const page = await context.newPage()
    const problems = []
    page.on('pageerror', (error) => problems.push(error.message))
    page.on('console', (message) => /inline style/.test(message.text()) && problems.push(message.text()))
    page.on('request', (request) => LOCAL.test(request.url()) || problems.push(request.url()))
    onTestFinished(async () => {
      await context.close()
      expect(problems).toEqual([])
    })
    await page.goto(url)
    return page
  }
}
