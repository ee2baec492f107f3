import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { convert, ToRdoc } from 'rdoc-markup'
import { loadRi } from 'rdoc-markup/node'
import { expect, test } from 'vitest'
import { start } from './support/command.js'
import { folderWith } from './support/files.js'

const SHOP = {
  'guide.md': '# Guide\n\n1. *One* `a`\n\n   ```ruby\n   b\n   ```\n\n> Said, é.\n',
  'cart.rb': `
    # = Carts
    # [size] How many.
    class Shop::Cart < Base
      include Enumerable
      # The most.
      LIMIT = 3
      # Its name.
      attr_accessor :label
      # :call-seq:
      #   add(item) -> cart
      #
      # Adds <b>one item</b>.
      def add(item); end
      alias << add
      # Like {#add}.
      # @param day [Date] when
      # @param hour
      # @example
      #   open_now
      def self.open?(day, hour); end
    end`,
}
const write = (cwd) => start(['--ri', '--out-dir', 'ri'], { cwd })

test('--ri writes classes, members and pages that read back', async () => {
  const cwd = folderWith(SHOP)
  expect(await write(cwd)).toEqual({ stdout: '', stderr: '', status: 0 })
  const store = await loadRi(join(cwd, 'ri'))
  const textOf = (name) => convert(store.lookup(name).document, new ToRdoc())
  expect(store.module('Shop::Cart')).toMatchObject({ superclass: 'Base', includes: ['Enumerable'] })
  expect(textOf('Shop::Cart')).toBe('= Carts\n\n[size] How many.\n')
  expect(textOf('Shop::Cart::LIMIT')).toBe('The most.\n')
  expect(store.lookup('Shop::Cart#label').access).toBe('read-write')
  expect(textOf('Shop::Cart#add')).toBe('Adds <b>one item</b>.\n')
  expect(store.lookup('Shop::Cart#add').document.directives[0].value).toBe('add(item) -> cart')
  expect(store.lookup('Shop::Cart#<<').aliasOf).toBe('add')
  expect(textOf('Shop::Cart.open?')).toMatch(/Like \+#add\+.*Parameters.*\+day\+ \(Date\)/s)
  expect(textOf('guide.md')).toBe('= Guide\n\n1. _One_ +a+\n\n     b\n\n>>>\n  Said, é.\n')
})

test('a heading is stored without the class that Ruby 3 and Ruby 4 dump in different ways', async () => {
  const text = '== One <b>two words</b>\n\n=== +three+\n\n\\== No heading\n'
  const cwd = folderWith({ 'a.rdoc': text })
  await write(cwd)
  const bytes = readFileSync(join(cwd, 'ri/page-a_rdoc.ri'), 'latin1')
  expect(bytes).not.toContain('Heading')
  expect(bytes).toContain('== One <b>two words</b>')
  expect(bytes).toContain('=== <b>+three+</b>')
  expect(convert(loadRi(join(cwd, 'ri')).lookup('a.rdoc').document, new ToRdoc())).toBe(convert(text, new ToRdoc()))
})

test('a constant that names a class gets its record, and many of them do not multiply its text', async () => {
  const many = Array.from({ length: 20 }, (_, index) => `K${index} = Kiln\n`).join('')
  const cwd = folderWith({ 'a.rb': `# Hot.\nclass Kiln; def fire; end; end\nmodule Shop; Oven = Kiln; end\n${many}` })
  await write(cwd)
  const record = (path) => readFileSync(join(cwd, 'ri', path), 'latin1')
  expect(record('K0/cdesc-K0.ri')).toMatch(/K0.*Hot\..*fire/s)
  expect(record('Shop/Oven/cdesc-Oven.ri')).toContain('Shop::Oven')
  expect(record('K19/cdesc-K19.ri')).not.toMatch(/Hot|fire/)
  expect(loadRi(join(cwd, 'ri')).lookup('Shop::Oven#fire').name).toBe('Kiln#fire')
})

test.skipIf(spawnSync('ri', ['-v']).status !== 0)("Ruby's ri shows them", async () => {
  const cwd = folderWith(SHOP)
  await write(cwd)
  const names = [
    'Shop::Cart',
    'Shop::Cart#add',
    'Shop::Cart#<<',
    'Shop::Cart#label',
    'Shop::Cart.open?',
    `${join(cwd, 'ri')}:guide.md`,
  ]
  const env = { ...process.env, LANG: 'C.UTF-8' }
  const { stdout, stderr } = spawnSync('ri', ['-T', '-f', 'rdoc', '--no-standard-docs', '-d', 'ri', ...names], {
    cwd,
    env,
  })
  expect(String(stderr)).toBe('')
  for (const part of [
    'Shop::Cart < Base',
    'The most.',
    'add(item) -> cart',
    'alias for Shop::Cart#add',
    'Its name.',
    'Said, é.',
  ])
    expect(String(stdout)).toContain(part)
  expect(
    String(stdout)
      .match(/Adds|Parameters|Examples|open_now/g)
      .join(' '),
  ).toBe('Adds Adds Parameters Examples open_now')
})

test("it has the site's guards for names and stale files", async () => {
  const cwd = folderWith({ 'a.rb': `class Old; end\nclass Con; end\nclass A; def ${'é'.repeat(90)}; end; end` })
  expect((await write(cwd)).stderr.match(/\[.*\]$/gm)).toEqual(['[skipped-page]', '[name-clash]'])
  writeFileSync(join(cwd, 'a.rb'), 'class A; end')
  await write(cwd)
  expect(existsSync(join(cwd, 'ri/Old'))).toBe(false)
  mkdirSync(join(cwd, 'ri/B'))
  writeFileSync(join(cwd, 'ri/B/cdesc-B.ri'), 'mine')
  writeFileSync(join(cwd, 'a.rb'), 'class B; end')
  expect((await write(cwd)).stderr).toContain('it is not from an earlier site')
})
