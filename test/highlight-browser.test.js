// The highlighter that is built for browsers.
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { describeInChromium, eventually, useChromium } from './support/chromium.js'
import { serve } from './support/command.js'

describeInChromium('in Chromium', () => {
  const open = useChromium()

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
})
