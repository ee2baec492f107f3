// What becomes of the names that RDoc does not see. sources/ruby.txt shows how they are read.
import { convert, Store, ToText } from 'rdoc-markup'
import { readProject } from 'rdoc-markup/project'
import { rewrite } from 'rdoc-markup/rewrite'
import { expect, test } from 'vitest'
import { start } from './support/command.js'
import { folderWith } from './support/files.js'
import { deadLinks, siteOf } from './support/site.js'

const read = (ruby, options) => readProject(['.'], { root: folderWith({ 'a.rb': ruby }), ...options })
const undocumented = async (ruby) => (await read(ruby)).coverage().undocumented.map(({ name }) => name)

test("a constant's old address leads to the class that it is", async () => {
  const files = { 'a.rb': 'Point = Struct.new(:x)\nmodule Map\n  Spot = Data.define(:lat)\nend\n' }
  const site = await siteOf(files)
  expect(site.read('Map.html')).toMatch(/id="Spot"[^>]*><\/span><a href="Map\/Spot.html">/)
  expect(site.read('Object.html')).toMatch(/id="Point".*href="Point.html"/s)
  expect(deadLinks(site)).toEqual([])
  expect((await siteOf(files, { to: 'markdown' })).read('Map.md')).toContain('<a id="Spot"></a>')
})

test('a prepended module is an ancestor, also in a stored Store and in a lookup', async (context) => {
  const ruby = 'module Timed\n  def time; end\n  def run; end\nend\nclass Job\n  prepend Timed\n  def run; end\nend\n'
  const store = Store.fromJSON(JSON.stringify(await read(ruby)))
  expect(['Job#time', 'Job#run'].map((name) => store.resolve(name).name)).toEqual(['Timed#time', 'Job#run'])
  const { stdout } = await start(['--store', '.', '--lookup', 'Job', '--to', 'text'], {
    cwd: folderWith({ 'a.rb': ruby }, context),
  })
  expect(stdout).toMatch(/Prepends\s+Timed/)
})

test('a private class is shown with the private members', async () => {
  const project = await read('class A\n  class B; end\n  private_constant :B\nend\n', { visibility: 'private' })
  expect(project.names()).toEqual(['A', 'A::B'])
})

test(':nodoc: on a class hides the structs in it, as it does its other constants', async () => {
  expect((await read('class A # :nodoc:\n  B = Struct.new(:c)\nend\n')).names()).toEqual([])
})

test('a ## comment above a call that makes members describes them all', async () => {
  const project = await read('class A\n  ##\n  # :singleton-method:\n  # The log.\n  cattr_reader :log\nend\n')
  const texts = project.lookup('A').members.map(({ name, document }) => `${name} ${convert(document, new ToText())}`)
  expect(texts).toEqual(['A::log The log.\n', 'A#log The log.\n'])
})

test('the comments of all these are migrated', async () => {
  const ruby = (code) =>
    `module A\n  # ${code}\n  delegate :b, to: :c\n  # ${code}\n  sig { void }\n  def d; end\n  E = Struct.new(:f) do\n    # ${code}\n    def g; end\n  end\n  ##\n  # method: h\n  # ${code}\nend\n`
  expect(await rewrite(ruby('+a+'), { path: 'a.rb' })).toBe(`# :markup: markdown\n\n${ruby('`a`')}`)
})

// biome-ignore format: one line for each example
test.for([
  ['an override of a documented method', '# A.\nclass A\n# B.\ndef b; end\ndef c; end\nend\n# D.\nclass D < A\ndef b; end\ndef c; end\nend', ['A#c', 'D#c']],
  ['the Object that only holds a name', '# A.\ndef a; end', []],
  ['but not one that is opened', 'class Object\n# A.\ndef a; end\nend', ['Object']],
  ['what a Struct or its block defines', '# A.\nA = Struct.new(:b) do\ndef c; end\nend', []],
  ['but not the Struct itself', 'module A\nB = Struct.new(:c)\nend', ['A', 'A::B']],
  ['what a call or a concern defines', '# A.\nmodule A\nmattr_accessor :b\nincluded { def c; end }\nclass_methods { def d; end }\nend', []],
  ['a class whose comment only declares members', '# @!attribute b\nclass A; end', []],
])('coverage passes %s', async ([, ruby, expected]) => expect(await undocumented(ruby)).toEqual(expected))

test('coverage passes what is found only by following C code', async () => {
  const c =
    'VALUE f(VALUE s) {}\nvoid g(VALUE k) { rb_define_method(k, "b", f, 0); }\nvoid Init_a() { g(rb_path2class("A")); }'
  const project = await readProject(['.'], { root: folderWith({ 'a.c': c }) })
  expect([project.names(), project.coverage().undocumented]).toEqual([['A', 'A#b'], []])
})
