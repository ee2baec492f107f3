// Which files a project reads, includes and skips.
import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { readProject } from 'rdoc-markup/project'
import { describe, expect, test } from 'vitest'
import { FAULTY_DISK, start } from './support/command.js'
import { plainHtml } from './support/convert.js'
import { folderWith } from './support/files.js'
import { readFiles } from './support/project.js'

describe.concurrent('files', () => {
  test("the command includes from the root of the document's project", async (context) => {
    const root = folderWith({ '.rdoc_options': 'title: A', part: 'Found', 'doc/a.rdoc': ':include: ../part' }, context)
    expect((await start(['a.rdoc'], { cwd: join(root, 'doc') })).stdout).toContain('Found')
  })

  test('a project reads no secret through a symbolic link, and nothing in .bundle', async (context) => {
    const root = folderWith(
      { '.env': 'hunter2', '.bundle/config': 'hunter2', 'a.rdoc': ':include: .bundle/config' },
      context,
    )
    symlinkSync('.env', join(root, 'b.rdoc'))
    const pages = (await readProject(['.'], { root })).pages()
    expect(pages.map(({ name, document }) => [name, plainHtml(document)])).toEqual([['a.rdoc', '']])
  })
})

test('a named file is read although it is hidden, ignored or excluded', async () => {
  const files = { '.gitignore': 'b.md', '.a.md': '', 'b.md': '', 'c.md': '', '.rdoc_options': 'exclude: [c.md]' }
  expect((await readFiles(files)).names()).toEqual([])
  expect((await readFiles(files, ['.a.md', 'b.md', 'c.md'])).names()).toEqual(['.a.md', 'b.md', 'c.md'])
})

test('a file that is too large is skipped with a warning, and the others are read', async () => {
  const warnings = []
  const options = { limits: { inputLength: 100 }, onWarning: (warning) => warnings.push(warning) }
  const project = await readFiles({ 'a.rb': 'class A; end\n'.repeat(100), 'b.rb': 'class B; end' }, ['.'], options)
  expect(project.names()).toEqual(['B'])
  expect(warnings).toMatchObject([{ file: 'a.rb', code: 'skipped-file', message: expect.stringContaining('larger') }])
})

test('a file that cannot be read is skipped with a warning, and fails a check', async () => {
  const cwd = folderWith({ 'locked.rb': 'class A; end', 'open.rb': 'class B; end' })
  const env = { NODE_OPTIONS: FAULTY_DISK, FAULT: 'unreadable' }
  expect(await start(['--coverage'], { cwd, env })).toMatchObject({
    stdout: expect.stringMatching(/^open.rb:1: class B\n\n0 of 1/),
    stderr: expect.stringMatching(/^locked.rb: .*\[skipped-file\]\n$/),
  })
  const statusWith = async (env) => (await start(['--check', '.'], { cwd, env })).status
  expect([await statusWith({}), await statusWith(env)]).toEqual([0, 1])
})

test('a symbolic link is followed inside a named folder that lies outside the root', async () => {
  const outer = folderWith({ 'root/README': '', 'other/test/a.rb': 'class A; end' })
  symlinkSync('test/a.rb', join(outer, 'other/a.rb'))
  expect((await readProject(['../other'], { root: join(outer, 'root') })).names()).toEqual(['A'])
})
