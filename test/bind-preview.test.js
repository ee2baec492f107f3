import { expect, test } from 'vitest'
import { describeInChromium, eventually, useChromium } from './support/chromium.js'

const TYPED = '<img src="data:," onerror="window.ran=1">'

describeInChromium('bindPreview in Chromium', () => {
  const open = useChromium()

  async function pageWithBundle() {
    const page = await open('about:blank')
    await page.setContent('<textarea></textarea><div></div>')
    await page.addScriptTag({ path: 'dist/browser/rdoc-markup.global.js' })
    return page
  }

  /** Types `text` into a preview with the formatter that the JavaScript in `formatter` makes. */
  async function previewOf(formatter, text) {
    const page = await pageWithBundle()
    await page.evaluate(`with (RdocMarkup) void bindPreview('textarea', 'div', { formatter: ${formatter} })`)
    await page.locator('textarea').fill(text)
    await eventually(() => page.locator('div').textContent()).toContain('end')
    return page.locator('div')
  }

  const tagsIn = (output) => output.locator('*').evaluateAll((all) => all.map(({ localName }) => localName))
  const own = (base, body) => `new (class extends ${base} { ${body} })()`
  const FIRST_WORDS = "document({ children }) { return children[0]?.children[0].value ?? '' }"

  test.each([
    ['new ToRdoc()', `  ${TYPED} end`],
    ['new ToMarkdown()', `  ${TYPED} end`],
    ['new ToText()', `${TYPED} end`],
    ['new ToAnsi()', `${TYPED} end`],
    ['new ToBs()', `${TYPED} end`],
    ['new ToTtOnly()', `<tt>${TYPED} end</tt>`],
    ['new ToTableOfContents()', `= ${TYPED} end`],
    [own('ToText', ''), `${TYPED} end`],
    [own('Formatter', FIRST_WORDS), `${TYPED} end`],
    [own('ToHtml', `writesHtml = false; ${FIRST_WORDS}`), `${TYPED} end`],
  ])('the output of %s is shown as text', async (formatter, text) => {
    const output = await previewOf(formatter, text)
    expect(await tagsIn(output)).toEqual(['pre'])
    expect(await output.textContent()).toContain('<img src=')
  })

  test('text keeps its line breaks, the first one too', async () => {
    const output = await previewOf(own('ToText', "document(node) { return '\\n' + super.document(node) }"), 'a\n\nend')
    expect(await output.innerText()).toBe('\na\n\nend\n')
  })

  test('a label is shown as text, and a list as JSON', async () => {
    expect(await (await previewOf('new ToLabel()', 'The end')).innerHTML()).toBe('<pre>the-end</pre>')
    expect(JSON.parse(await (await previewOf('new ToTtOnly()', '+a+ +end+')).textContent())).toEqual(['a', 'end'])
  })

  test.each([
    'new ToHtml()',
    'new ToHtmlSnippet()',
    'new ToHtmlCrossref({ store: { resolve() {} } })',
    own('ToHtml', ''),
    own('Formatter', 'writesHtml = true; document(node) { return new ToHtml().convert(node) }'),
  ])('the output of %s is shown as HTML', async (formatter) => {
    expect(await tagsIn(await previewOf(formatter, `${TYPED} *end*`))).toEqual(['p', 'strong'])
  })

  test.each(['ToHtml', 'ToText'])('%s from another copy of the bundle is refused', async (name) => {
    const page = await pageWithBundle()
    await page.locator('textarea').fill(TYPED)
    await page.evaluate(`void (window.other = new RdocMarkup.${name}())`)
    await page.addScriptTag({ path: 'dist/browser/rdoc-markup.global.js' })
    await expect(page.evaluate("RdocMarkup.bindPreview('textarea', 'div', { formatter: other })")).rejects.toThrow(
      'a Formatter',
    )
    expect(await tagsIn(page.locator('div'))).toEqual([])
  })
})
