import { symlinkSync } from 'node:fs'
import { request } from 'node:http'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { serve } from './support/command.js'
import { folderWith } from './support/files.js'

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
