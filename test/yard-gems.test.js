// A gem that is written for YARD: how it is known, and which of YARD's rules then hold.
import { join } from 'node:path'
import { checkProject, readProject } from 'rdoc-markup/project'
import { describe, expect, test } from 'vitest'
import { folderWith } from './support/files.js'
import { inCart, MIGRATE, readFiles, runIn, textOf } from './support/project.js'
import { siteOf } from './support/site.js'

const lines = (...all) => `${all.join('\n')}\n`
const gem = (files, flags = '') => readFiles({ '.yardopts': flags, ...files })
const namesIn = async (project) => (await project).names().join(' ')
const methods = (comment) => inCart(...Array.from({ length: 25 }, (_, at) => `${comment}\ndef m${at}; end`))
const [TAGGED, PLAIN] = [methods('# @return [Cart] itself'), methods('# Adds +one+.')]

describe('a project is read', () => {
  test.for([
    ['yard', 'with a .yardopts', { '.yardopts': '', 'lib/a.rb': PLAIN }],
    ['yard', 'with a task', { 'tasks/doc.rake': 'YARD::Rake::YardocTask.new', 'lib/a.rb': PLAIN }],
    ['yard', 'with the gem', { Gemfile: 'gem "yard"', 'lib/a.rb': PLAIN }],
    ['yard', 'with tags and a gemspec', { 'a.gemspec': '', 'lib/a.rb': TAGGED }],
    ['yard', 'with tags, a .yardopts and RDoc', { '.yardopts': '', Gemfile: 'gem "rdoc"', 'lib/a.rb': TAGGED }],
    ['rdoc', 'with a gemspec alone', { 'a.gemspec': '', 'lib/a.rb': PLAIN }],
    ['rdoc', "with tags and RDoc's task", { 'a.gemspec': '', Rakefile: 'RDoc::Task.new', 'lib/a.rb': TAGGED }],
    ['rdoc', 'with a stray .yardopts', { '.yardopts': '', Gemfile: 'gem "sdoc"', 'part/lib/a.rb': PLAIN }],
  ])('as for %s %s', async ([style, , files]) => {
    expect((await readFiles(files)).settings.readAs ?? 'rdoc').toBe(style)
  })

  test('as the flag says, and the command tells what it has worked out', async () => {
    const files = { Gemfile: 'gem "yard"', 'lib/a.rb': inCart('# Call `a b`.', 'def a; end') }
    expect(await runIn(['--check', '.'], files)).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('read as a YARD gem, because it depends on yard'),
    })
    const overruled = await runIn(['--check', '--read-as', 'rdoc', '.'], files)
    expect([overruled.status, overruled.stderr.includes('read as')]).toEqual([1, false])
  })

  test("with the flags of its Rake task, and from YARD's usual folders", async () => {
    const Rakefile = 'YARD::Rake::YardocTask.new do |t|\n  t.options << "--markup" << "markdown"\nend\n'
    const project = await readFiles({ Rakefile, 'lib/a.rb': 'class A; end', 'perf/b.rb': 'class B; end' })
    expect([project.settings.format, project.names()]).toEqual(['markdown', ['A']])
  })
})

describe('an attached macro', () => {
  const DIAL = ['# @!macro dial', '#   @!method $1', '#     Reads $1.', 'def self.dial(name); end']

  test('serves its class and the heirs of that, also in @!parse, and declares nothing itself', async () => {
    const project = await readFiles({
      'a.rb': 'class Heir < Cart\n  dial :speed\n  # @!parse dial :fuel\nend\nclass Other\n  dial :wrong\nend\n',
      'b.rb': inCart(...DIAL),
    })
    expect(await namesIn(project)).toBe('Cart Cart::dial Heir Heir#speed Heir#fuel Other')
    expect(textOf(project, 'Heir#fuel')).toBe('Reads fuel.')
  })

  test('serves those that extend its module, and the nearest of two counts', async () => {
    const far = lines('module Far', '  # @!macro [attach] far', '  #   @!method $1_far', '  def dial(*); end', 'end')
    const users = 'class A\n  extend Far\n  dial :a\nend\nclass Cart\n  extend Far\n  dial :b\nend\n'
    const names = (await readFiles({ 'a.rb': far + inCart(...DIAL) + users })).names()
    expect(names.filter((name) => /#[ab]/.test(name))).toEqual(['A#a_far', 'Cart#b'])
  })

  test('that stands alone declares nothing', async () => {
    const source = inCart('# @!macro api', '#   @!method prime', '', '# @!macro api', 'class Pump; end')
    expect(await namesIn(readFiles({ 'a.rb': source }))).toBe('Cart Cart::Pump Cart::Pump#prime')
  })
})

describe('{include:…}', () => {
  test("inserts a page in its own format, or a name's description", async () => {
    const project = await gem({
      'doc/a.md': '# @title A\n\nFirst **one**.\n\nSecond.\n',
      'b.md': 'Before {include:Cart#a} after.\n',
      'a.rb': inCart('# Adds.', '# @return [Cart]', 'def a; end', '# {include:file:doc/a.md}', 'def b; end'),
    })
    expect(project.lookup('Cart#b').document.children.map(({ type }) => type)).toEqual(['paragraph', 'paragraph'])
    expect([textOf(project, 'Cart#b'), textOf(project, 'b.md')]).toEqual(['First one. Second.', 'Before Adds. after.'])
  })

  test.for(['file:.env', 'file:../secret.md', 'file:gone.md', 'Gone', '#a'])('stays a link for %s', async (target) => {
    const source = inCart(`# {include:${target}}`, 'def a; end')
    const files = { 'secret.md': 'hidden', 'gem/.env': 'hidden', 'gem/.yardopts': '', 'gem/a.rb': source }
    const project = await readProject(['.'], { root: join(folderWith(files), 'gem') })
    expect(project.lookup('Cart#a').document.children[0].children[0]).toMatchObject({ type: 'link', included: true })
    expect(checkProject(project)).not.toEqual([])
  })
})

describe('a comment', () => {
  test('beside a constant or an attribute describes it, in a YARD gem alone', async () => {
    const files = { 'a.rb': inCart('A = 1 # One.', 'attr_reader :b # Two.', 'C = 3 # rubocop:disable Style') }
    const textsIn = (project) => ['Cart::A', 'Cart#b', 'Cart::C'].map((name) => textOf(project, name))
    expect([textsIn(await gem(files)), textsIn(await readFiles(files))]).toEqual([
      ['One.', 'Two.', ''],
      ['', '', ''],
    ])
  })

  test.for([
    ['# Ours.\n#-\n', ''],
    ['# Ours.\n#-\n# An oven.\n', 'An oven.'],
    ['# Ours.\n\n\n', ''],
    ['# Copyright 2020 Us\n\n', ''],
    ['# SPDX-FileCopyrightText: Us\n# An oven.\n', 'An oven.'],
    ['# An oven.\n\n', 'An oven.'],
  ])('at the top of a file, %j, leaves %j', async ([header, text]) => {
    const project = await gem({ 'a.rb': `${header}class Oven\n  def a; end\nend\n` })
    expect([textOf(project, 'Oven'), project.names()]).toEqual([text, ['Oven', 'Oven#a']])
  })

  test('above singleton_class.attr_reader describes a singleton attribute', async () => {
    const project = await readFiles({ 'a.rb': inCart('# Who.', 'singleton_class.attr_reader :maker') })
    expect(textOf(project, 'Cart::maker')).toBe('Who.')
  })

  test.for(['# @!visibility private\n', 'private'])('after %j is hidden with its constant', async (line) => {
    expect(await namesIn(gem({ 'a.rb': inCart('OPEN = 0', '', line, '# In.', 'SHUT = 1') }))).toBe('Cart Cart::OPEN')
  })
})

test.for(['# @title Guide\n# @markup markdown\n', '<!--\n# @markup markdown\n# @title Guide\n-->\n'])(
  'a page takes its title and its markup from %j',
  async (header) => {
    const site = await siteOf({ '.yardopts': '- a.txt', 'README.md': 'a', 'a.txt': `${header}\n[Dig](#).\n` })
    expect(site.read('a_txt.html')).toMatch(/<h1>Guide<\/h1>.*>Dig<\/a>/s)
    expect(site.read('a_txt.html')).not.toContain('@')
  },
)

describe('.yardopts', () => {
  const APIS = inCart('def a; end', '# @api private', 'def b; end', '# @api public', '# @deprecated', 'def c; end')

  test.for([
    [`--query '@api.text != "private"'`, 'a c'],
    [`--query '!object.tag(:api) || object.tag(:api).text == "public"'`, 'a c'],
    [`--query '@api && !has_tag?(:deprecated)'`, 'b'],
    [`--query '@deprecated.nil?' --hide-api private`, 'a'],
    ['--api public --no-api', 'a c'],
  ])('%s shows %s', async ([flags, shown]) => {
    const [{ members }] = (await gem({ 'a.rb': APIS }, flags)).modules()
    expect(members.map(({ shortName }) => shortName).join(' ')).toBe(shown)
  })

  test('a flag that is not followed passes the check, and a site says what to do', async () => {
    const files = { '.yardopts': `--load a.rb -t mine --verbose --query 'name =~ /a/' -m textile`, 'a.rb': APIS }
    expect((await runIn(['--check', '.'], files)).status).toBe(0)
    const { stderr } = await runIn(['--site', '--out-dir', 'out', '.'], files)
    expect(stderr.match(/--\w+(?= \S.* is ignored\. \w)/g)).toEqual(['--load', '--template', '--query', '--markup'])
    expect((await runIn(['--ri', '--out-dir', 'out', '.'], files)).stderr).toContain('What it hides is published')
  })

  test('--asset copies to its place, and never out of the site', async () => {
    const files = {
      '.yardopts': '--asset art:pics --asset b.css:../b.css',
      'art/a.png': 'a',
      'b.css': 'b',
      'a.rb': APIS,
    }
    const run = await runIn(['--site', '--out-dir', 'out', '.'], { ...files, 'README.md': '![a](pics/a.png)' })
    expect(run.files['out/pics/a.png']).toBe('a')
    expect(run.stderr).toMatch(/^b.css: It is not copied to the site, because ..\/b.css is outside the site[^\n]*\n$/)
  })

  test.for([
    ['--embed-mixins', ['i-deep', 'i-near']],
    ['--embed-mixin De*', ['i-deep']],
    ['', []],
  ])('%j embeds %j', async ([flags, ids]) => {
    const source = 'module Deep\n  def deep; end\nend\nmodule Near\n  include Deep\n  def near; end\nend\n'
    const site = await siteOf({ '.yardopts': flags, 'a.rb': source + inCart('include Near') })
    expect(site.read('Cart.html').match(/(?<=class="member" id="method-)[\w-]+/g) ?? []).toEqual(ids)
  })

  test('--exclude spares a listed page, --charset decodes, and a tag can be handed down', async () => {
    const project = await gem(
      {
        'EXAMPLES.md': 'a',
        'example.rb': 'class B; end',
        'a.rb': Buffer.from('# \xe4\n# @author Al\nclass A\n  def a; end\nend', 'latin1'),
      },
      '--exclude example --charset iso-8859-7 --transitive-tag author - EXAMPLES.md',
    )
    expect([await namesIn(project), textOf(project, 'A'), textOf(project, 'A#a')]).toEqual([
      'A A#a EXAMPLES.md',
      'δ Author Al',
      'Author Al',
    ])
  })
})

test('a name in braces is found through extend, and among the constants of a mixin', async () => {
  const made = 'module Made\n  class Part; end\n  def build; end\nend\nmodule Shop\n  extend Made\nend\n'
  const site = await siteOf({ 'a.rb': made + inCart('include Made', '# {Shop.build} gives a {Part}.', 'def a; end') })
  expect(site.read('Cart.html')).toMatch(/href="Made.html#method-i-build".* gives a <a href="Made\/Part.html"/)
})

test("a migration keeps the Markdown that stands in YARD's default markup", async () => {
  const comment = (code) => inCart(`# Takes ${code}, \`a b\` and [this](https://example.org).`, 'def a; end')
  const { files } = await runIn([...MIGRATE, '.'], { '.yardopts': '', 'a.rb': comment('+x y+') })
  expect(files).toEqual({ '.yardopts': '--markup markdown\n', 'a.rb': comment('`x y`') })
})

test('formatting leaves a page whose Markdown it would spoil', async () => {
  const files = { '.yardopts': '', 'a.rdoc': '# Title\nSome   words.\n' }
  const run = await runIn(['--to', 'rdoc', '--write', '.'], files)
  expect([run.files, run.status]).toEqual([files, 1])
})

test.for([
  [
    'a duck type that ends in =',
    ['# @param [Array<#===>] x it', 'def a(x); end'],
    'Cart#a',
    'Parameters x (Array<#===>) — it',
  ],
  [
    'a copied example',
    ['# @example T', '#   b', 'def b; end', '# @example (see #b)', 'def a; end'],
    'Cart#a',
    'Examples T b',
  ],
  ['a copied @see', ['# @see Cart', 'def b; end', '# @see (see #b)', 'def a; end'], 'Cart#a', 'See also Cart'],
  ["a name in an example's title", ['# @example With {#a}', '#   b', 'def a; end'], 'Cart#a', 'Examples With #a b'],
  ['the comment beside a made class', ['Err = Class.new(StandardError) # Fails.'], 'Cart::Err', 'Fails.'],
  [
    'initialize beside new',
    ['# Makes.', 'def self.new(x); end', '# Sets.', '# @param x it', 'def initialize(x); end'],
    'Cart::new',
    'Makes. Sets. Parameters x — it',
  ],
])('%s is shown', async ([, code, name, text]) => {
  const project = await gem({ 'a.rb': inCart(...code) })
  expect([textOf(project, name), checkProject(project)]).toEqual([text, []])
})

test('new may copy from initialize, and @!visibility hides it', async () => {
  const both = inCart('# @param (see #initialize)', 'def self.new(x); end', '# @param x it', 'def initialize(x); end')
  expect(checkProject(await gem({ 'a.rb': both }))).toEqual([])
  expect(await namesIn(gem({ 'a.rb': inCart('# @!visibility private', 'def initialize; end') }))).toBe('Cart')
})

test('a heading keeps the id that YARD makes of it as it is typed', async () => {
  const site = await siteOf({ '.yardopts': '', 'README.md': '## [1.0] - May\n\n[1.0]: https://example.org\n' })
  expect(site.read('index.html')).toContain('id="_1_0____May"')
})
