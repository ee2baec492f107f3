import {
  appendFileSync,
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { describe, expect, test } from 'vitest'
import { COMMAND, start } from './support/command.js'
import { folderWith } from './support/files.js'
import { storeIn } from './support/ri.js'

const till = (words) => `# ${words}\nmodule Till\n  # Opens ${words}\n  def self.open; end\nend\n`
const lock = (...specs) =>
  `GEM\n  remote: https://example.org/\n  specs:\n${specs.map((spec) => `    ${spec}\n`).join('')}`

async function lookUp(root, name, env = {}, folder = '', command = COMMAND) {
  const home = { HOME: join(root, '.home'), XDG_CACHE_HOME: join(root, '.home/cache') }
  const { stdout, stderr } = await start(['--lookup', name, '--to', 'text'], {
    cwd: join(root, folder),
    env: { ...home, ...env },
    command,
  })
  return stdout + stderr
}

describe.concurrent('a gem is found at its locked version', () => {
  const git = 'GIT\n  remote: git@example.org:a/shop.git\n  revision: 0123456789abcdef\n  specs:\n    till (1.2)\n'

  // biome-ignore format: one line for each example
  test.for([
    ['under GEM_HOME', lock('till (1.2)', '  other (>= 1)', 'absent (1.0)'), 'here/gems/till-1.2', { GEM_HOME: 'here' }],
    ['under BUNDLE_PATH', lock('till (1.2)'), 'here/ruby/3.3.0/gems/till-1.2', { BUNDLE_PATH: 'here' }],
    ['by .bundle/config', lock('till (1.2)').replaceAll('\n', '\r\n'), 'set/ruby/3.3.0/gems/till-1.2', { BUNDLE_PATH: 'here' }],
    ['in a Ruby of rbenv', lock('till (1.2)'), '.home/.rbenv/versions/3.3.0/lib/ruby/gems/3.3.0/gems/till-1.2'],
    ['for another platform', lock('till (1.2-arm64-darwin)'), 'vendor/bundle/ruby/3.3.0/gems/till-1.2-x86_64-linux'],
    ['in a repository of several', git, 'vendor/bundle/ruby/3.3.0/bundler/gems/shop-0123456789ab/till'],
    ['in a folder', 'PATH\n  remote: engines\n  specs:\n    till (1.2)\n', 'engines/till'],
  ])('%s', async ([, lockfile, folder, env], context) => {
    const files = {
      'Gemfile.lock': lockfile,
      'app/a.rb': '',
      [`${folder}/till.gemspec`]: '',
      [`${folder}/lib/till.rb`]: till('the right one.'),
      ...(folder.includes('1.2') && { [`${folder.replace('1.2', '1.2.1')}/lib/till.rb`]: till('the wrong one.') }),
      ...(folder.startsWith('set') && { '.bundle/config': '---\nBUNDLE_PATH: "set"\n' }),
    }
    expect(await lookUp(folderWith(files, context), 'Till.open', env, 'app')).toBe(
      '# Till::open\n\nFrom the gem till-1.2\n\n  open()\n\nOpens the right one.\n',
    )
  })
})

const GEM = 'vendor/bundle/ruby/3.3.0/gems/till-1.2'
const APP = {
  'Gemfile.lock': lock('till (1.2)'),
  'lib/a.rb': '# Mine.\nmodule Till; end\nclass Shop; extend Till; end\nTOP = 1\n',
  [`${GEM}/lib/till.rb`]: till('Theirs.'),
  [`${GEM}/README.md`]: 'Read me.',
}

test.concurrent("the project's names come first, then its gems', then ri data", async (context) => {
  const root = folderWith({ ...APP, ...storeIn('.home/.rdoc', 'Stored.', { classes: { Till: {} } }) }, context)
  expect((await lookUp(root, 'Till')).match(/Mine|Theirs|Stored/g)).toEqual(['Mine', 'Theirs', 'Stored'])
  expect(await lookUp(root, 'Shop::TOP')).toContain('Nothing is known')
  expect(await lookUp(root, 'till:README')).toBe('Read me.\n')
})

test.concurrent("a class has the ClassMethods of a gem's concern", async (context) => {
  const concern =
    'module Paid\n  extend ActiveSupport::Concern\n  module ClassMethods\n    # Charges.\n    def charge; end\n  end\nend'
  const root = folderWith(
    { ...APP, [`${GEM}/lib/paid.rb`]: concern, 'lib/b.rb': 'class B; include Paid; end' },
    context,
  )
  expect(await lookUp(root, 'B.charge')).toContain('Charges.')
})

test.concurrent("a gem's checkout knows its own names without a lockfile", async (context) => {
  const root = folderWith({ 'till.gemspec': '', 'lib/till.rb': till('Mine.') }, context)
  expect(await lookUp(root, 'Till.open', {}, 'lib')).toContain('Opens Mine.')
})

describe.concurrent('the cache', () => {
  const filesIn = (root) =>
    readdirSync(join(root, '.home/cache/rdoc-markup')).map((name) => join(root, '.home/cache/rdoc-markup', name))
  const stampsIn = (root) =>
    filesIn(root)
      .filter((path) => path.includes('till-1.2'))
      .map((path) => statSync(path).mtimeMs)

  test('is used until a file changes or a new one comes', async (context) => {
    const root = folderWith(APP, context)
    await lookUp(root, 'Till')
    const stamps = stampsIn(root)
    expect([await lookUp(root, 'Till.open'), stampsIn(root)]).toEqual([expect.stringContaining('Theirs'), stamps])
    writeFileSync(join(root, GEM, 'lib/till.rb'), till('Edited.'))
    expect(await lookUp(root, 'Till.open')).toContain('Edited.')
    writeFileSync(join(root, GEM, 'lib/new.rb'), '# Fresh.\nclass Drawer; end')
    expect(await lookUp(root, 'Drawer')).toContain('Fresh.')
  })

  test('is not used once the command itself has been upgraded', async (context) => {
    const [root, installed] = [folderWith(APP, context), folderWith({}, context)]
    const command = join(installed, 'dist/cli/main.cjs')
    cpSync(dirname(COMMAND), dirname(command), { recursive: true })
    symlinkSync(resolve('node_modules'), join(installed, 'node_modules'))
    const stampsAfterLookup = async () => {
      expect(await lookUp(root, 'Till.open', {}, '', command)).toContain('Opens Theirs.')
      return stampsIn(root)
    }
    const stamps = await stampsAfterLookup()
    expect(await stampsAfterLookup()).toEqual(stamps)
    appendFileSync(command, '\n// A later build.\n')
    expect(await stampsAfterLookup()).not.toEqual(stamps)
  })

  const LISTED = { 'Gemfile.lock': '', '.document': 'lib extra.rb', 'lib/a.rb': '# Mine.\nclass Shop; end\n' }

  test.for([
    ['.rdoc_options', 'exclude: [a.rb]', 'Nothing is known'],
    ['extra.rb', '# Extra.\nclass Shop; end', 'Extra.'],
  ])('is not used once an absent %s has come', async ([name, text, expected], context) => {
    const root = folderWith(LISTED, context)
    expect(await lookUp(root, 'Shop')).not.toContain(expected)
    writeFileSync(join(root, name), text)
    expect(await lookUp(root, 'Shop')).toContain(expected)
  })

  test('is not used once a symbolic link leads somewhere', async (context) => {
    const root = folderWith(APP, context)
    symlinkSync('../.later/b.rb', join(root, 'lib/b.rb'))
    mkdirSync(join(root, '.later'))
    mkdirSync(join(root, '.home'))
    await lookUp(root, 'Shop')
    writeFileSync(join(root, '.later/b.rb'), '# Late.\nclass Shop; end')
    expect(await lookUp(root, 'Shop')).toContain('Late.')
  })

  test('is still used when a file that was not read has grown', async (context) => {
    const root = folderWith({ ...APP, [`${GEM}/lib/data.bin`]: 'one' }, context)
    await lookUp(root, 'Till')
    const stamps = stampsIn(root)
    writeFileSync(join(root, GEM, 'lib/data.bin'), 'one more')
    await lookUp(root, 'Till')
    expect(stampsIn(root)).toEqual(stamps)
  })

  test.for(['names', 'entries'])('costs only time if its %s are damaged', async (part, context) => {
    const root = folderWith(APP, context)
    const answer = await lookUp(root, 'Till')
    for (const path of filesIn(root).filter((each) => each.endsWith(part)))
      writeFileSync(path, readFileSync(path, 'utf8').replace(/Theirs|"open"/g, 'Broken'))
    expect(await lookUp(root, 'Till')).toBe(answer)
  })

  test('costs only time if it cannot be written', async (context) => {
    const root = folderWith({ ...APP, '.home/cache': 'a file' }, context)
    expect(await lookUp(root, 'Till.open')).toMatch(/Opens Theirs.\n$/)
  })
})
