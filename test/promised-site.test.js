// What the guide to sites promises, where no other test holds it.
import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, readFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { join, resolve } from 'node:path'
import { Store } from 'rdoc-markup'
import { expect, test } from 'vitest'
import { serve, start } from './support/command.js'
import { folderWith } from './support/files.js'
import { siteOf } from './support/site.js'

const MIXED = { 'lib/a.rb': 'module M; def mixed; end; end\nclass A; include M; end' }

async function published(flags, files, context) {
  const cwd = folderWith(files, context)
  const result = await start(['--site', '--op', 'doc', ...flags], { cwd })
  return {
    ...result,
    names: readdirSync(join(cwd, 'doc')),
    read: (path) => readFileSync(join(cwd, 'doc', path), 'utf8'),
  }
}

test.concurrent('a site has only the paths that are named, in the folder that --op names', async (context) => {
  const { names } = await published(['lib'], { ...MIXED, 'b.rb': 'class B; end', 'c.md': '' }, context)
  expect(names.filter((name) => /^(?:[AB]|c_md)\./.test(name))).toEqual(['A.html'])
})

test.concurrent('--template-stylesheets copies each file to the top, and each page loads it', async (context) => {
  const files = { 'a.rb': 'class A::B; end', 'look/a.css': 'a {}', 'b.css': 'b {}' }
  const { read } = await published(['--template-stylesheets', 'look/a.css,b.css'], files, context)
  expect(['a.css', 'b.css'].map(read)).toEqual(['a {}', 'b {}'])
  expect(read('index.html')).toMatch(/"stylesheet" href="a.css".*"stylesheet" href="b.css"/s)
  expect(read('A/B.html')).toContain('"stylesheet" href="../a.css"')
})

test.concurrent('--embed-mixins shows the members of mixins', async (context) => {
  const embeds = async (...flags) =>
    (await published(flags, MIXED, context)).read('A.html').includes('id="method-i-mixed"')
  expect([await embeds(), await embeds('--embed-mixins')]).toEqual([false, true])
})

test.concurrent.for(['--site', '--ri'])("%s says what to write for rdoc's -w", async (mode, context) => {
  expect(await start([mode, '-o', 'doc', '-w', '4'], { cwd: folderWith(MIXED, context) })).toMatchObject({
    stderr: `rdoc-markup: warning: --width is ignored, because ${mode} does not take it. For rdoc's -w, write --tab-width\n`,
    status: 0,
  })
})

test('the example script builds the site of the larder', () => {
  const cwd = folderWith()
  const printed = execFileSync(process.execPath, [resolve('examples/build-site.js')], { cwd, encoding: 'utf8' })
  const [, first] = /Open (.*)/.exec(printed)
  expect(readFileSync(first, 'utf8')).toContain('Larder')
  expect(readdirSync(join(cwd, 'larder-site/Larder'))).toContain('Shelf.html')
})

test('a linked HTML file is not copied', async () => {
  const { files, warnings } = await siteOf({ 'README.md': '[a](demo.html)', 'demo.html': '<p>' })
  expect([files.includes('demo.html'), warnings]).toMatchObject([false, [{ code: 'unpublished-file' }]])
})

test('writeSite takes store and baseUrl', async () => {
  const store = Store.fromJSON({ modules: [{ name: 'Base' }] })
  const site = await siteOf({ 'a.rb': 'class A < Base; end' }, { store, baseUrl: 'https://e.org/' })
  expect(site.valuesOf('A.html', 'href')).toContain('https://e.org/Base.html')
})

test("--serve sends a sandbox with a folder's images and static files", async () => {
  const files = { '.rdoc_options': 'static_path: [b.html]', 'README.md': '![](a.svg)', 'a.svg': '<svg/>', 'b.html': '' }
  const address = await serve(folderWith(files))
  expect(await (await fetch(address)).text()).toContain('src="a.svg"')
  for (const path of ['a.svg', 'b.html']) {
    const { status, headers } = await fetch(address + path)
    expect([status, headers.get('content-security-policy')], path).toEqual([200, expect.stringContaining('sandbox')])
  }
})

test('--port chooses the port', async () => {
  const probe = createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const { port } = probe.address()
  await once(probe.close(), 'close')
  expect(await serve('--port', String(port), folderWith(MIXED))).toBe(`http://127.0.0.1:${port}/`)
})
