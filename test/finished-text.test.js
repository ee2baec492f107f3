// A comment has one finished form, and every mode shows and checks that one.
import { convert, ToHtmlCrossref, ToText } from 'rdoc-markup'
import { checkProject } from 'rdoc-markup/project'
import { visit } from 'unist-util-visit'
import { beforeAll, describe, expect, test } from 'vitest'
import { printed, start } from './support/command.js'
import { folderWith } from './support/files.js'
import { visibleText } from './support/html.js'
import { flat, MIGRATE, readFiles, runIn, textOf } from './support/project.js'
import { deadLinks, siteOf } from './support/site.js'

const lines = (...all) => `${all.join('\n')}\n`

async function warningsIn(files, paths) {
  const warnings = checkProject(await readFiles(files, paths))
  return warnings.map(({ file, position: { start }, code }) => `${file}:${start.line}:${start.column} ${code}`)
}

function nodesIn(document, type) {
  const nodes = []
  visit(document, type, (node) => void nodes.push(node))
  return nodes
}

const sectionOf = (html, id) => new RegExp(`<section class="member" id="${id}">.*?</section>`, 's').exec(html)[0]
const hrefsOf = (html, label) =>
  [...html.matchAll(new RegExp(`<a href="([^"]*)">${label}<`, 'g'))].map(([, url]) => url)

describe('a copied link', () => {
  const filesWith = (link, visibility = '') => ({
    'doc/glazes.rdoc': '= Glazes\n',
    'lib/kiln.rb': lines(
      'module Studio',
      '  class Kiln',
      `    # Mind ${link}.`,
      `    ${visibility}def fire; end`,
      '    def cool; end',
      '  end',
      'end',
    ),
    'app/ovens/oven.rb': lines(
      'class Oven',
      '  # (see Studio::Kiln#fire)',
      '  def bake; end',
      '  def cool; end',
      'end',
    ),
  })

  test.for([
    ['../doc/glazes.rdoc', 'doc/glazes_rdoc.html'],
    ['link:../doc/glazes_rdoc.html', 'doc/glazes_rdoc.html'],
    ['#method-i-fire', 'Studio/Kiln.html#method-i-fire'],
    ['#method-i-cool', 'Studio/Kiln.html#method-i-cool'],
    ['rdoc-ref:#cool', 'Studio/Kiln.html#method-i-cool'],
    ['rdoc-ref:Kiln', 'Studio/Kiln.html'],
  ])('to %s leads where it did in its own comment', async ([url, href]) => {
    const files = filesWith(`{this}[${url}]`)
    expect(hrefsOf((await siteOf(files)).read('Oven.html'), 'this')).toEqual([href])
    expect(await warningsIn(files)).toEqual([])
  })

  describe.for(['public', 'private'])('that is dead in the comment of a %s method', (visibility) => {
    test.for([
      ['../../doc/glazes.rdoc', 'missing-file'],
      ['gone', 'missing-file'],
      ['#nowhere', 'missing-anchor'],
      ['rdoc-ref:#bake', 'unresolved-reference'],
    ])('gets one warning, where it is written: %s', async ([url, code]) => {
      expect(await warningsIn(filesWith(`{this}[${url}]`, `${visibility} `))).toEqual([`lib/kiln.rb:3:12 ${code}`])
    })
  })

  test('has an origin, also at the end of a chain of copies, and the text beside it has none', async () => {
    const project = await readFiles({
      ...filesWith('{this}[rdoc-ref:#cool]'),
      'lib/stove.rb': lines(
        'class Stove',
        '  # (see Oven#bake)',
        '  #',
        '  # And {that}[#top].',
        '  def heat; end',
        'end',
      ),
    })
    const [written] = nodesIn(project.lookup('Studio::Kiln#fire').document, 'link')
    const origin = { file: 'lib/kiln.rb', position: written.position, context: 'Studio::Kiln' }
    const [copied] = nodesIn(project.lookup('Oven#bake').document, 'link')
    const [copiedTwice, own] = nodesIn(project.lookup('Stove#heat').document, 'link')
    expect(written.position.start).toMatchObject({ line: 3, column: 12 })
    expect(copied).toMatchObject({ origin, position: { start: { line: 2 } } })
    expect(copiedTwice).toMatchObject({ origin, position: { start: { line: 2 } } })
    expect([written.origin, own.origin]).toEqual([undefined, undefined])
  })

  test('keeps its meaning in a Document that is stored as JSON', async () => {
    const store = await readFiles(filesWith('{this}[rdoc-ref:#cool]'))
    const { document } = store.lookup('Oven#bake')
    const stored = JSON.parse(JSON.stringify(document))
    expect(nodesIn(stored, 'link')[0].origin).toEqual(nodesIn(document, 'link')[0].origin)
    expect(hrefsOf(convert(stored, new ToHtmlCrossref({ store, context: 'Oven' })), 'this')).toEqual([
      'Studio/Kiln.html#method-i-cool',
    ])
    const again = JSON.parse(await printed(['--from', 'json', '--to', 'json'], { input: JSON.stringify(stored) }))
    expect(nodesIn(again, 'link')[0].origin).toMatchObject({ file: 'lib/kiln.rb', context: 'Studio::Kiln' })
  })
})

describe('a link that a macro makes', () => {
  const filesWith = (url, ...calls) => ({
    'doc/celadon.rdoc': '= Celadon\n',
    'lib/glazed.rb': lines(
      'module Glazed',
      '  # @!macro [attach] glaze',
      '  #   @!method $1',
      `  #     See {this}[${url}].`,
      '  def glaze(name); end',
      'end',
    ),
    'lib/pot.rb': lines('class Pot', ...calls.map((name) => `  glaze :${name}`), '  extend Glazed', 'end'),
  })

  test.for([
    ['../doc/$1.rdoc', 'doc/celadon_rdoc.html', 'missing-file'],
    ['#method-i-$1', '#method-i-celadon'],
    ['rdoc-ref:$1.rdoc', 'doc/celadon_rdoc.html', 'unresolved-reference'],
  ])('from %s is checked as each call fills it in, and never as it is typed', async ([url, href, code]) => {
    expect(hrefsOf((await siteOf(filesWith(url, 'celadon'))).read('Pot.html'), 'this')).toEqual([href])
    expect(await warningsIn(filesWith(url))).toEqual([])
    expect(await warningsIn(filesWith(url, 'celadon', 'tenmoku'))).toEqual(code ? [`lib/pot.rb:3:3 ${code}`] : [])
  })

  test.for(['../doc/gone.rdoc', 'gone'])(
    'to %s gets one warning in the macro, however many calls show it',
    async (url) => {
      expect(await warningsIn(filesWith(url, 'celadon', 'tenmoku'))).toEqual(['lib/glazed.rb:4:13 missing-file'])
    },
  )

  test('gets a warning at each place where the macro has it', async () => {
    expect(await warningsIn(filesWith('gone.md] and {that}[gone.md', 'celadon'))).toEqual([
      'lib/glazed.rb:4:13 missing-file',
      'lib/glazed.rb:4:33 missing-file',
    ])
  })

  test.for(['../doc/celadon.rdoc', '../doc/$1.rdoc'])('from %s still works after a migration', async (url) => {
    const files = filesWith(url, 'celadon')
    expect(await warningsIn(files)).toEqual([])
    const migrated = await runIn([...MIGRATE, '.'], files)
    expect([migrated.status, await warningsIn(migrated.files)]).toEqual([0, []])
  })

  test('has the macro as its origin, unless a placeholder has changed it', async () => {
    const linkIn = async (url) =>
      nodesIn((await readFiles(filesWith(url, 'raku'))).lookup('Pot#raku').document, 'link')[0]
    const [fixed, filled] = [await linkIn('a.html'), await linkIn('$1.html')]
    expect(fixed.origin).toMatchObject({ file: 'lib/glazed.rb', position: { start: { line: 4, column: 13 } } })
    expect([filled.url, filled.origin, filled.position.start.line]).toEqual(['raku.html', undefined, 2])
  })

  const named = {
    'README.md': '# Pots\n',
    'lib/macros.rb': lines('module Macros', '  # @!macro care', '  #   Call {this}[rdoc-ref:#wash].', 'end'),
    'lib/cup.rb': lines('class Cup', '  # @!macro care', '  def use; end', '  def wash; end', 'end'),
  }

  test('means a name of the class that uses the macro', async () => {
    expect(hrefsOf((await siteOf(named)).read('Cup.html'), 'this')).toEqual(['Cup.html#method-i-wash'])
    expect(await warningsIn(named)).toEqual([])
    const vase = lines('class Vase', '  # @!macro care', '  def use; end', 'end')
    expect(await warningsIn({ ...named, 'lib/vase.rb': vase })).toEqual(['lib/macros.rb:3:12 unresolved-reference'])
  })

  test('is known when only the file that uses the macro is checked', async () => {
    expect(await warningsIn(named, ['lib/cup.rb'])).toEqual([])
  })
})

describe('every output', () => {
  const FILES = {
    'kiln.rb': lines(
      '# @since 2.4',
      'class Kiln',
      '  # Heats it.',
      '  def fire(degrees, slow: false); end',
      '  # @since 3.0',
      '  def vent; end',
      '  # @return [Integer] in degrees',
      '  def heat(probe); end',
      '  # :call-seq:',
      '  #   load(pot) -> kiln',
      '  #   load(pot, shelf) -> kiln',
      '  def load(*args); end',
      '  alias stack load',
      '  # @overload peek(index)',
      '  # @overload peek(from, to)',
      '  def peek(*args); end',
      '  def each_pot; yield pot; end',
      'end',
      'class Raku < Kiln',
      '  def fire(fuel); end',
      'end',
    ),
  }

  /** What each output shows of a method: its calls, and all of its text. */
  async function outputsOf(files, context) {
    const [cwd, ri] = [folderWith(files, context), folderWith({}, context)]
    const [html, markdown, source, store] = await Promise.all([
      siteOf(cwd, { out: folderWith({}, context), highlight: false }),
      siteOf(cwd, { out: folderWith({}, context), to: 'markdown' }),
      printed([...Object.keys(files), '--to', 'markdown'], { cwd }),
      start(['--ri', '--out-dir', ri], { cwd }),
    ])
    expect(store.status).toBe(0)
    const inMarkdown = (text) => ({
      calls: (/```ruby\n(.*?)\n```/s.exec(text) ?? /^### `(.*)`/.exec(text))[1].split('\n'),
      text: flat(convert(text, new ToText({ width: 200 }), { format: 'markdown' })),
    })
    const lookUp = async (from, name) =>
      inMarkdown(await printed(['--store', from, '--lookup', name, '--to', 'markdown'], { cwd }))
    return async (name) => {
      const [owner, method] = name.split('#')
      const section = sectionOf(html.read(`${owner}.html`), `method-i-${method}`)
      const below = (page, heading) => page.split(/^(?=#+ )/m).find((part) => heading.test(part))
      const ofOwner = source.split(/^(?=# class )/m).find((part) => part.startsWith(`# class ${owner}`))
      const [lookup, riData] = await Promise.all([lookUp('.', name), lookUp(ri, name)])
      const untagged = (part) => part.replace(/<[^>]*>/g, '').replaceAll('→', '->')
      return {
        site: { calls: untagged(/<h3>.*?<\/h3>/s.exec(section)[0]).split('\n'), text: flat(untagged(section)) },
        markdownSite: inMarkdown(below(markdown.read(`${owner}.md`), new RegExp(`^### <a id="method-i-${method}"`))),
        sourceFile: inMarkdown(below(ofOwner, new RegExp(`^### \`${method}\\b`))),
        lookup,
        riData,
      }
    }
  }

  let shown
  beforeAll(async () => {
    const removals = []
    shown = await outputsOf(FILES, { onTestFinished: (remove) => removals.push(remove) })
    return () => removals.map((remove) => remove())
  })

  const inEach = (expected) =>
    Object.fromEntries(['site', 'markdownSite', 'sourceFile', 'lookup', 'riData'].map((output) => [output, expected]))

  test("shows the namespace's @since, unless the member has its own", async () => {
    expect(await shown('Kiln#fire')).toMatchObject(inEach({ text: expect.stringMatching(/Heats it\..*Since\W*2\.4/) }))
    expect(await shown('Kiln#vent')).toMatchObject(inEach({ text: expect.stringMatching(/^(?!.*2\.4).*Since\W*3\.0/) }))
  })

  test("shows an override's inherited description, and says whose it is", async () => {
    expect(await shown('Raku#fire')).toMatchObject(
      inEach({
        calls: ['fire(fuel)'],
        text: expect.stringMatching(/Heats it\. Description inherited from \W?Kiln#fire/),
      }),
    )
  })

  test.for([
    ['its parameters', 'fire', ['fire(degrees, slow: false)']],
    ['a block', 'each_pot', ['each_pot() { |pot| ... }']],
    ['a call-seq', 'load', ['load(pot) -> kiln', 'load(pot, shelf) -> kiln']],
    ["its original's call-seq", 'stack', ['stack(pot) -> kiln', 'stack(pot, shelf) -> kiln']],
    ['overloads', 'peek', ['peek(index)', 'peek(from, to)']],
    ['the type of its result', 'heat', ['heat(probe) -> Integer']],
  ])('heads a method with %s alike', async ([, method, calls]) => {
    expect(await shown(`Kiln#${method}`)).toMatchObject(inEach({ calls }))
  })
})

describe("a member's heading has its own name", () => {
  const documented = (name, ...calls) =>
    `/*\n * call-seq:\n${calls.map((call) => ` *   ${call}\n`).join('')} *\n * Does it.\n */\nstatic VALUE ${name}(VALUE self) { }\n`
  const METHODS = {
    sort: ['rank', 'order'],
    pick: ['[]', 'slice', 'at'],
    same: ['==', '===', 'eql?'],
    turn: ['-@', 'flip'],
    push: ['<<', 'append', 'append_all'],
  }
  const FILES = {
    'tray.c': lines(
      documented('sort', 'tray.order { |pot| } -> array', 'tray.order -> enumerator'),
      documented('pick', 'tray[index] -> pot', 'tray.slice(from, to) -> array'),
      documented('same', 'tray == other -> bool'),
      documented('turn', '-tray -> tray'),
      documented('push', 'append_all(pots) -> tray'),
      'void Init_tray(void) {',
      '  VALUE tray = rb_define_class("Tray", rb_cObject);',
      ...Object.entries(METHODS).flatMap(([code, names]) =>
        names.map((name) => `  rb_define_method(tray, "${name}", ${code}, 0);`),
      ),
      '}',
    ),
    'tray.rb': lines(
      'class Tray',
      '  # :call-seq:',
      '  #   join(other) -> tray',
      '  def join(other); end',
      '  alias + join',
      '  alias merge join',
      '  # :call-seq:',
      '  #   weight -> float',
      '  def mass; end',
      'end',
    ),
  }
  const NAMES = [...Object.values(METHODS).flat(), 'join', '+', 'merge', 'mass']
  /** How a call spells the operators that are not simply their name. */
  const SPELLINGS = { '[]': /\[.*\]/, '-@': /^-/, '==': /(?<!=)==(?!=)/ }
  const isCallOf = (name, heading) =>
    heading.split('\n').some((call) => {
      const [left] = call.split(/ (?:->|→) /)
      return (SPELLINGS[name] ?? new RegExp(`(?<!\\w)${name.replace(/\W/g, '\\$&')}(?![\\w?])`)).test(left)
    })

  test('on the site', async () => {
    const [project, { read }] = [await readFiles(FILES), await siteOf(FILES, { highlight: false })]
    const headings = NAMES.map((name) => {
      const section = sectionOf(read('Tray.html'), project.lookup(`Tray#${name}`).url.split('#')[1])
      const calls = /<h3>(.*?)<\/h3>/s.exec(section)[1].split('\n')
      return [name, calls.map((call) => visibleText(call).replace('→', ' → ')).join('\n')]
    })
    expect(headings.filter(([name, heading]) => !isCallOf(name, heading))).toEqual([])
    expect(Object.fromEntries(headings)).toMatchObject({
      rank: 'tray.rank{|pot|} → array\ntray.rank → enumerator',
      slice: 'tray.slice(from,to) → array',
      merge: 'merge(other) → tray',
    })
  })

  test('on the Markdown site', async () => {
    const page = (await siteOf(FILES, { to: 'markdown' })).read('Tray.md')
    const headings = [...page.matchAll(/^### .*`(.+)`\n\n```ruby\n([^`]*)\n```/gm)].map(([, ...parts]) => parts)
    expect(headings.map(([name]) => name).sort()).toEqual(NAMES.toSorted())
    expect(headings.filter(([name, heading]) => !isCallOf(name, heading))).toEqual([])
  })
})

test('an override gets only what holds for its own parameters', async () => {
  const project = await readFiles({
    'a.rb': `class Base
  # Makes one.
  def initialize(a); end
  # Turns.
  # @param speed how fast
  # @raise [NotImplementedError]
  def spin(speed); end
end
class Same < Base
  def initialize(*); end
  def spin(_speed, &block); end
end
class Other < Base
  def initialize(a, b); end
  def spin(rate); end
end
`,
  })
  const texts = ['Same::new', 'Same#spin', 'Other::new', 'Other#spin'].map((name) => textOf(project, name))
  expect(texts).toEqual(['Makes one.', 'Turns. Parameters speed — how fast', '', 'Turns.'])
})

test('a hidden superclass has its full name, and a generated writer beside a method keeps its address', async () => {
  const site = await siteOf({
    'a.rb': 'module A\n  class Kid < S::Hid\n    cattr_accessor :x\n    def x; end\n  end\nend\n',
    'b.rb': 'module A\n  module S # :nodoc: all\n    class Hid; end\n  end\nend\n',
  })
  const page = site.read('A/Kid.html')
  expect(visibleText(page)).toContain('A::S::Hid')
  expect(page).toMatch(/id="method-i-x-3D"><span id="attribute-i-x"/)
  expect(page).not.toContain('write only')
})

describe('an override', () => {
  const FILES = {
    'doc/clay.rdoc': '= Clay\n',
    'lib/wheel.rb': lines(
      'module Studio',
      '  module Braked',
      '    # Stops at once.',
      '    def halt; end',
      '  end',
      '  class Wheel',
      '    include Braked',
      '    # Turns {clay}[../doc/clay.rdoc] at {this}[rdoc-ref:#speed].',
      '    # @deprecated Too slow.',
      '    def spin; end',
      '    # How fast.',
      '    def speed; end',
      '    # Makes one.',
      '    def self.build; end',
      '  end',
      '  class Kick < Wheel',
      '    def spin; end',
      '  end',
      'end',
    ),
    'app/wheels/treadle.rb': lines(
      'class Treadle < Studio::Kick',
      '  def spin; end',
      '  def halt; end',
      '  # By foot.',
      '  def speed; end',
      '  def self.build; end',
      '  def build; end',
      'end',
    ),
  }

  test('without a comment has the text of the nearest ancestor that has one', async () => {
    const project = await readFiles(FILES)
    const names = ['Treadle#spin', 'Treadle#halt', 'Treadle::build', 'Treadle#speed', 'Treadle#build']
    expect(names.map((name) => [project.lookup(name).inheritedFrom, textOf(project, name)])).toEqual([
      ['Studio::Wheel#spin', expect.stringMatching(/^Turns clay(?!.*Too slow)/)],
      ['Studio::Braked#halt', 'Stops at once.'],
      ['Studio::Wheel::build', 'Makes one.'],
      [undefined, 'By foot.'],
      [undefined, ''],
    ])
    expect(project.lookup('Treadle#spin').comments).toEqual([])
  })

  test("keeps the links of its ancestor's text, and links to that ancestor", async () => {
    const site = await siteOf(FILES)
    const section = sectionOf(site.read('Treadle.html'), 'method-i-spin')
    expect(['clay', 'this', '<code>Studio::Wheel#spin'].flatMap((label) => hrefsOf(section, label))).toEqual([
      'doc/clay_rdoc.html',
      'Studio/Wheel.html#method-i-speed',
      'Studio/Wheel.html#method-i-spin',
    ])
    expect([deadLinks(site), await warningsIn(FILES)]).toEqual([[], []])
  })
})

test('an include or extend inside `included do` is for the class that includes the module', async () => {
  const files = {
    'lib/fired.rb': lines(
      'module Glossy; def shine; end; end',
      'module Batches; def batch; end; end',
      'module Fired',
      '  extend ActiveSupport::Concern',
      '  included do',
      '    include Glossy',
      '    extend Batches',
      '  end',
      'end',
    ),
    'lib/bowl.rb': lines(
      '# Has {a gloss}[rdoc-ref:#shine].',
      'class Bowl',
      '  include Fired',
      'end',
      'class Brick; end',
    ),
  }
  const project = await readFiles(files)
  expect(project.lookup('Bowl').includes).toEqual(expect.arrayContaining(['Fired', 'Glossy']))
  expect(project.lookup('Bowl').extends).toEqual(['Batches'])
  expect(project.lookup('Brick')).toMatchObject({ includes: [], extends: [] })
  expect(checkProject(project)).toEqual([])
  const { read } = await siteOf(files)
  const inherited = read('Bowl.html').split('id="inherited-methods"')[1]
  expect(inherited).toContain('Glossy.html#method-i-shine')
  expect(inherited).toContain('Batches.html#method-i-batch')
})

test("a `link:` that starts from a page's own folder still works after a migration", async () => {
  const files = {
    'README.md': '# Pots\n',
    'doc/clay.rdoc': '{Glazes}[link:../doc/glazes.md]\n',
    'doc/glazes.md': '# Glazes\n',
  }
  expect(await warningsIn(files)).toEqual([])
  const migrated = await runIn([...MIGRATE, '.'], files)
  expect([migrated.status, await warningsIn(migrated.files)], migrated.files['doc/clay.md']).toEqual([0, []])
})
