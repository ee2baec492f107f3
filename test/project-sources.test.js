// What a project finds in Ruby, C and RBS. Most rules are examples in test/sources.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { readProject } from 'rdoc-markup/project'
import { expect, test } from 'vitest'
import { folderWith } from './support/files.js'
import { htmlOf, readFiles } from './support/project.js'

test('source is read and never run, so a method that is made at run time needs a comment', async () => {
  const root = folderWith()
  const source = `File.write(${JSON.stringify(join(root, 'ran'))}, '')
class A\n  %w[b c].each { |name| define_method(name.succ) {} }\n\n  ##\n  # :method: d\n  # Declared.\nend\n`
  const project = await readProject(['.'], { root: folderWith({ 'a.rb': source }) })
  expect(project.names().filter((name) => name.startsWith('A#'))).toEqual(['A#d'])
  expect(existsSync(join(root, 'ran'))).toBe(false)
})

test('each ending of a source file names its language', async () => {
  const c = (ending) => [`a.${ending}`, `void Init_a() { rb_define_class("In_${ending}", rb_cObject); }`]
  const ruby = (ending) => [`a.${ending}`, `class In_${ending}\nend\n`]
  const files = [...['c', 'h', 'cc', 'cpp', 'cxx', 'y'].map(c), ...['rb', 'rbw', 'rbs'].map(ruby)]
  const names = files.map(([path]) => path.replace('a.', 'In_'))
  expect((await readFiles(Object.fromEntries(files))).names().sort()).toEqual(names.sort())
})

test('prepended blocks and define_singleton_method define names', async () => {
  const project = await readFiles({
    'a.rb': 'module A\nprepended do\ndef b; end\nend\ndefine_singleton_method(:c) {}\nend',
  })
  expect(project.names().sort()).toEqual(['A', 'A#b', 'A::c'])
  expect(project.lookup('A#b').section).toContain('prepend')
})

test('a static function in another file lends its comment only if the call names that file', async () => {
  const textWith = async (remark) => {
    const call = `void Init_a() {\nc = rb_define_class("A", rb_cObject);\nrb_define_method(c, "f", f, 0); ${remark}\n}`
    const project = await readFiles({ 'a.c': call, 'other.c': '/* Found. */\nstatic VALUE f(VALUE s) {}' })
    return project
      .names()
      .map((name) => htmlOf(project, name))
      .join('')
  }
  expect([await textWith(''), await textWith('/* in other.c */')]).toEqual(['', expect.stringContaining('Found.')])
})

test('Document-module and Document-attr name what they document', async () => {
  const comments = '/* Document-module: A\n * One.\n */\n/* Document-attr: b\n * Two.\n */\nint x;\n'
  const code = 'void Init_x() {\nm = rb_define_module("A");\nrb_define_attr(m, "b", 1, 0);\n}'
  const project = await readFiles({ 'a.c': comments + code })
  expect(htmlOf(project, 'A') + htmlOf(project, 'A#b')).toBe('\n<p>One.</p>\n\n<p>Two.</p>\n')
})
