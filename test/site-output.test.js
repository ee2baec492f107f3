import {
  appendFileSync,
  existsSync,
  linkSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { folderWith } from './support/files.js'
import { siteOf } from './support/site.js'

const A = { 'a.rb': 'class A; end' }
const A_AND_B = { 'a.rb': 'class A; end; module N; class B; end; end' }
const MANIFEST = '.rdoc-markup-site'
const refusal = (words) => expect.objectContaining({ code: 'unwritable-site', message: expect.stringContaining(words) })

test('a later run removes its stale pages, and leaves every other file', async () => {
  const out = folderWith({ CNAME: 'mine', 'Old.html': 'mine' })
  await siteOf(A_AND_B, { out })
  const { mtimeMs } = statSync(join(out, 'rdoc-markup/site.css'))
  writeFileSync(join(out, 'N.html'), 'edited')
  const { removed, read } = await siteOf(A, { out })
  expect(removed).toEqual(['N/B.html'])
  expect(existsSync(join(out, 'N'))).toBe(false)
  expect(['CNAME', 'Old.html', 'N.html'].map(read)).toEqual(['mine', 'mine', 'edited'])
  expect(statSync(join(out, 'rdoc-markup/site.css')).mtimeMs).toBe(mtimeMs)
})

test("a project's own image is not stale when the site is written around it", async () => {
  const root = folderWith({ 'README.md': '![](logo.png)', 'logo.png': 'mine' })
  await siteOf(root, { out: root })
  writeFileSync(join(root, 'README.md'), 'No logo')
  expect((await siteOf(root, { out: root })).read('logo.png')).toBe('mine')
})

test("someone else's file is not replaced, unless the folder holds a site from RDoc", async () => {
  const out = folderWith({ 'A.html': 'mine' })
  await expect(siteOf(A, { out })).rejects.toThrow(refusal('it is not from an earlier site'))
  expect(readdirSync(out)).toEqual(['A.html'])
  writeFileSync(join(out, 'created.rid'), '')
  expect((await siteOf(A, { out })).read('A.html')).toContain('<!doctype html>')
})

test.each(['N', 'A.html', MANIFEST])('nothing is written through a symbolic link called %s', async (name) => {
  const [out, elsewhere] = [folderWith(), folderWith()]
  symlinkSync(name === 'N' ? elsewhere : join(elsewhere, 'file'), join(out, name))
  await expect(siteOf(A_AND_B, { out })).rejects.toThrow(refusal('a symbolic link'))
  expect([readdirSync(elsewhere), readdirSync(out)]).toEqual([[], [name]])
})

test('nothing is written through a hard link', async () => {
  const { out, read } = await siteOf(A)
  const [copy, before] = [join(folderWith(), 'copy'), read('A.html')]
  linkSync(join(out, 'A.html'), copy)
  await siteOf({ 'a.rb': '# New\nclass A; end' }, { out })
  expect(readFileSync(copy, 'utf8')).toBe(before)
})

test('the list of files cannot have anything removed outside the folder', async () => {
  const parent = folderWith()
  const out = join(parent, 'doc')
  const { read } = await siteOf(A_AND_B, { out })
  const [, hash] = /^(\w+) N\/B.html$/m.exec(read(MANIFEST))
  writeFileSync(join(parent, 'B.html'), read('N/B.html'))
  appendFileSync(join(out, MANIFEST), `${hash} ../B.html\n`)
  rmSync(join(out, 'N'), { recursive: true })
  symlinkSync(parent, join(out, 'N'))
  expect((await siteOf(A, { out })).removed).toEqual(['N.html'])
  expect(existsSync(join(parent, 'B.html'))).toBe(true)
})
