import { once } from 'node:events'
import { readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { request } from 'node:http'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { serve } from './support/command.js'
import { folderWith } from './support/files.js'
import { CART_SOURCE, WITH_MIXIN } from './support/project.js'

/** `fetch` would tidy the path and the Host header. */
function get(address, path, options) {
  return new Promise((resolve, reject) => {
    request(address, { path, ...options }, (response) => resolve(response.resume()))
      .on('error', reject)
      .end()
  })
}

test('it listens on loopback, and answers only to its own name', async () => {
  const address = await serve()
  expect(address).toMatch(/^http:\/\/127\.0\.0\.1:/)
  expect((await get(address, '/')).statusCode).toBe(200)
  expect((await get(address, '/', { headers: { host: 'localhost.example.org' } })).statusCode).toBe(403)
  expect((await get(address, '/', { method: 'POST' })).statusCode).toBe(405)
  expect((await get(address, '/../index.js')).statusCode).toBe(404)
})

test("it serves the document's images from inside its folder, and nothing else", async () => {
  const images = ['shown.svg', '../out.png', 'link.png', 'notes.txt'].map((url) => `rdoc-image:${url}`).join(' ')
  const folder = folderWith({
    'doc/a.rdoc': images,
    'doc/shown.svg': '<svg/>',
    'doc/unused.png': '',
    'doc/notes.txt': '',
    'out.png': '',
  })
  symlinkSync(join(folder, 'out.png'), join(folder, 'doc/link.png'))
  const address = await serve(join(folder, 'doc/a.rdoc'))
  expect(await get(address, '/shown.svg')).toMatchObject({
    statusCode: 200,
    headers: { 'content-security-policy': expect.stringContaining('sandbox') },
  })
  for (const path of [
    '/unused.png',
    '/notes.txt',
    '/a.rdoc',
    '/link.png',
    '/out.png',
    '/../out.png',
    '/%2e%2e/out.png',
    '/%',
  ]) {
    expect((await get(address, path)).statusCode, path).toBe(404)
  }
})

const statusesOf = (address, paths) => Promise.all(paths.map(async (path) => (await get(address, path)).statusCode))

test('it serves the documents that are linked, by any of their names, from inside the folder', async () => {
  const links = ['b.md', 'link:sub/c_rdoc.html', 'rdoc-ref:d', 'LICENSE', '../out.md', 'link.md', 'key.pem']
  const others = ['b.md', 'sub/c.rdoc', 'd.rdoc', 'LICENSE', 'unlinked.md', 'key.pem', '../out.md']
  const folder = folderWith({
    'doc/a.rdoc': links.map((url) => `{A link}[${url}]`).join(' '),
    ...Object.fromEntries(others.map((name) => [`doc/${name}`, 'Text'])),
  })
  symlinkSync(join(folder, 'out.md'), join(folder, 'doc/link.md'))
  const address = await serve(join(folder, 'doc/a.rdoc'))
  expect(await statusesOf(address, ['/b.md', '/sub/c.rdoc', '/d.rdoc', '/LICENSE'])).toEqual(Array(4).fill(200))
  const refused = ['/unlinked.md', '/key.pem', '/link.md', '/../out.md', '/.rdoc-markup/updates?page=/unlinked.md']
  expect(await statusesOf(address, refused)).toEqual(Array(5).fill(404))
})

test('it serves a document that raw HTML links to', async () => {
  const folder = folderWith({ 'a.md': '<p><a href="b.md">B</a></p>', 'b.md': 'Text', 'c.md': 'Text' })
  expect(await statusesOf(await serve(join(folder, 'a.md')), ['/b.md', '/c.md'])).toEqual([200, 404])
})

test("it serves a folder's site behind the same guards, and follows sources, includes and settings", async () => {
  const folder = folderWith({
    'README.md': '![](shown.png)',
    'lib/a.rb': '# :include: part.inc\nclass A; end\n# See rdoc-ref:A#gone\nclass B; end',
    'lib/part.inc': 'Included',
    'shown.png': '',
    'unused.png': '',
  })
  const address = await serve(folder)
  expect((await get(address, '/', { headers: { host: 'localhost.example.org' } })).statusCode).toBe(403)
  expect(await statusesOf(address, ['/', '/rdoc-markup/search.js'])).toEqual([200, 200])
  expect(await statusesOf(address, ['/shown.png', '/unused.png', '/lib/a.rb'])).toEqual([200, 404, 404])
  const saves = [
    ['lib/part.inc', 'Rewritten', 'Rewritten'],
    ['lib/b.rb', 'class A; def added; end; end', 'method-i-added'],
    ['lib/b.rb', 'class A; def (', '[syntax-error]'],
    ['.rdoc_options', 'title: Retitled', 'Retitled'],
  ]
  for (const [path, text, shown] of saves) {
    writeFileSync(join(folder, path), text)
    await expect.poll(async () => (await fetch(`${address}A.html`)).text(), { timeout: 20_000 }).toContain(shown)
  }
  expect(await (await fetch(`${address}A.html`)).text()).not.toContain('[unresolved-reference]')
  expect(await (await fetch(`${address}B.html`)).text()).toContain('[unresolved-reference]')
})

test('--serve writes nothing into the project', async () => {
  const folder = folderWith({ 'cart.rb': CART_SOURCE })
  expect((await fetch(`${await serve(folder)}Cart.html`)).status).toBe(200)
  expect(readdirSync(folder)).toEqual(['cart.rb'])
})

test('--serve notices a deleted file', async () => {
  const folder = folderWith({ 'cart.rb': CART_SOURCE, README: '' })
  const address = await serve(folder)
  const status = async () => (await fetch(`${address}Cart.html`)).status
  expect(await status()).toBe(200)
  rmSync(join(folder, 'cart.rb'))
  await expect.poll(status, { timeout: 20_000 }).toBe(404)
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
  expect(await serve('--port', String(port), folderWith(WITH_MIXIN))).toBe(`http://127.0.0.1:${port}/`)
})
