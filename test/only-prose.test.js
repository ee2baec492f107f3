// `--fix` and `--write` change only what is known to be documentation, and say what they leave.
import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { convert, parse, ToHtml } from 'rdoc-markup'
import { rewrite } from 'rdoc-markup/rewrite'
import { describe, expect, test } from 'vitest'
import { start } from './support/command.js'
import { folderWith } from './support/files.js'

const FIX = ['--check', '--fix', '.']
const WRITE = ['--to', 'markdown', '--write', '.']

async function after(args, files, context) {
  const cwd = folderWith(files, context)
  const { stdout, stderr, status } = await start(args, { cwd })
  const paths = readdirSync(cwd, { recursive: true }).filter((path) => statSync(join(cwd, path)).isFile())
  const texts = Object.fromEntries(paths.map((path) => [path, readFileSync(join(cwd, path), 'utf8')]))
  return { files: texts, said: stdout + stderr, status }
}

function warningsOf(text) {
  const warnings = []
  parse(text, { onWarning: (warning) => warnings.push(warning) })
  return warnings
}

async function migrated(text, path = 'a.rb') {
  const said = []
  return { text: await rewrite(text, { path, onWarning: ({ message }) => said.push(message) }), said: said.join('\n') }
}

describe('lines that are not known to be prose', () => {
  const FOREIGN = [
    '# @contract args[0] => _Shape_x',
    '# sorbet:hint Array[String]',
    '# value = opts[:x] * _scale_by',
    '# def fetch(opts)\n#   opts[:x]\n# end',
    '# return nil unless opts[:key]',
    '# raise Error, "the value is bad" unless opts[:ok]',
  ]

  test.concurrent.for(FOREIGN)('--fix leaves %j, and mends the prose beside it', async (lines, context) => {
    const file = (code) => `# Reads ${code} once.\n${lines}\nclass A; end\n`
    const { files, said } = await after(FIX, { 'a.rb': file('rates[:euro]') }, context)
    expect(files['a.rb']).toBe(file('<tt>rates[:euro]</tt>'))
    if (!lines.includes('\n')) expect(said).toContain('It is not fixed, because this line is not known to be prose')
  })

  test.each(['# @contract _Shape, _Other', '# x = a *b *c', FOREIGN[3], FOREIGN[4]])(
    'migration leaves %j',
    async (lines) => {
      const { text, said } = await migrated(`class A\n# Gives +nil+.\n${lines}\ndef a; end\nend\n`)
      expect(text).toContain(`# :markup: rdoc\n# Gives +nil+.\n${lines}\n`)
      expect(said).toContain('this line is not known to be prose')
    },
  )

  test("annotate's block stays", async () => {
    const block = '# == Schema Information\n#\n# Table name: users\n#\n#  id :integer\n'
    expect((await migrated(`${block}class User; end\n`)).text).toContain(block)
  })

  test('do not hold up a comment if they would stay as they are', async () => {
    const { text, said } = await migrated('# Gives +nil+.\n# @contract none\nclass A; end\n')
    expect([text, said]).toEqual([expect.stringContaining('# Gives `nil`.\n# @contract none\n'), ''])
  })

  test.each(['@type var a: Array[_Each]', '@type self: A[B]', '@dynamic a_, _b_', '@implements A[_B]'])(
    "Steep's %s is no text at all",
    async (annotation) => {
      const source = `class A\n  # ${annotation}\n  def a; end\nend\n`
      expect(convert(`# ${annotation}`, new ToHtml(), { comment: 'ruby' })).toBe('')
      expect((await migrated(source)).text).toBe(source)
    },
  )
})

describe('a fence', () => {
  const FENCED = '# Packs +boxes+.\n#\n# ~~~ruby\n# run "pack --tight"\n# SIZES[:big] * _n_\n# ~~~\nclass A; end\n'

  test.concurrent('of tildes is not fixed', async (context) => {
    const { files, said } = await after(FIX, { 'a.rb': FENCED }, context)
    expect([files['a.rb'], said]).toEqual([FENCED, expect.stringContaining('[markdown-fence]')])
  })

  test.concurrent('stays a fence in a YARD gem, where a comment can have no marker', async (context) => {
    const source = FENCED.replace('SIZES[:big] * _n_', 'Call <b>it</b>.')
    const { files } = await after(WRITE, { '.yardopts': '', 'a.rb': source }, context)
    expect(files['a.rb']).toBe(source.replaceAll('~~~', '```').replaceAll('+', '`'))
  })

  test.concurrent('nor is a phrase in backticks escaped there', async (context) => {
    const source = '# Call `save now`.\nclass A; end\n'
    expect((await after(WRITE, { '.yardopts': '', 'a.rb': source }, context)).files['a.rb']).toBe(source)
  })

  test('keeps its page RDoc, unless it is read as one', async () => {
    const page = '= Use\n\n```\nCall it.\n# Done.\n```\n'
    await expect(rewrite(page)).rejects.toThrow('it has Markdown here')
    expect(await rewrite(page, { lenient: true })).toContain('```\nCall it.\n# Done.\n```\n')
  })
})

describe('the rest of a sentence that is indented too far', () => {
  const ITEM = '- By day: stops at every corner and waits for the\n          slowest rider to get on.\n'

  test('does not become code, in a comment or a page', async () => {
    const comment = ITEM.replace(/^(?=.)/gm, '# ')
    const { text, said } = await migrated(`class A\n${comment}def a; end\nend\n`)
    expect([text, said]).toEqual([expect.stringContaining(comment), expect.stringContaining('rest of this sentence')])
    await expect(rewrite(ITEM)).rejects.toThrow('rest of this sentence')
  })

  test('is told from an example', async () => {
    expect(await rewrite('Run it with\n  tram.run(:day)\n\nOr say:\n  make it stop now\n')).toMatch(/(```[^`]+){4}/)
  })
})

describe('what Ruby reads from comments', () => {
  test('a coding line with other words stays the first, and is no text', async () => {
    const header = '# wire.rb -*- coding: binary -*-\n'
    const { text } = await migrated(`${header}# Sends one +frame+.\nclass Wire; end\n`)
    expect(text).toBe(`${header}\n# :markup: markdown\n\n# Sends one \`frame\`.\nclass Wire; end\n`)
    expect(convert(`${header}# Sends.`, new ToHtml(), { comment: 'ruby' })).toBe('\n<p>Sends.</p>\n')
  })

  test.each([
    ['an encoding that is named in prose', '# Needs +bytes+, so coding: binary is set.\nclass A; end\n'],
    ['the same below a #! line', '#!/bin/ruby\n# Needs +bytes+, so coding: binary is set.\nclass A; end\n'],
    ['a magic comment inside prose', '# It is +fast+. -*- frozen_string_literal: true -*-\nclass A; end\n'],
  ])('a file stays as it is rather than change %s', async (_, source) => {
    expect(await migrated(source)).toEqual({ text: source, said: expect.stringContaining('or a magic comment') })
  })
})

describe('a file that says it is generated', () => {
  const BODY = '\n# Maps a +zip code+.\nmodule Zones; end\n'
  const GENERATED = {
    'a.rb': `# This file is generated by rake zones.\n${BODY}`,
    'b.rb': `# frozen_string_literal: true\n#\n# DO NOT MODIFY!!!!\n${BODY}`,
    'c.rb': `# Generated by the protocol buffer compiler.\n${BODY}`,
    'd.rb': `\n# line 1 "zones.rl"\n${BODY}`,
    'f.rb': `=begin\n#Pet API\n\nGenerated by: a tool\n=end\n${BODY}`,
    'g.rb': `# File generated from our spec\n${BODY}`,
    'e.rdoc': 'This page was automatically generated.\n\nA +zip code+.\n',
  }

  test.concurrent.for([FIX, WRITE])('is left by %s %s', async (args, context) => {
    const own = `# Holds the tokens that are\n# generated by a lexer.\n#${BODY}`
    const { files, said } = await after(args, { ...GENERATED, 'own.rb': own }, context)
    expect(files).toEqual({ ...GENERATED, 'own.rb': expect.not.stringMatching(/^# Holds.*\+zip code\+/s) })
    expect(said.match(/because it says that it is generated/g)).toHaveLength(7)
  })
})

describe('YARD', () => {
  const SOURCE = '# Picks +one+.\n# @return [String] or +nil+\nclass A; end\n'

  test.concurrent.for([
    ['its gemspec', { 'a.gemspec': "s.add_development_dependency 'yard'", 'a.rb': SOURCE }],
    ['its Gemfile', { Gemfile: 'gem "yard"', 'a.rb': SOURCE }],
    ['its Rakefile', { Rakefile: 'YARD::Rake::YardocTask.new', 'a.rb': SOURCE }],
    ['its tags', { 'a.gemspec': '', 'a.rb': SOURCE }],
  ])('a gem that is known by %s gets a .yardopts in place of markers', async ([, gem], context) => {
    const { files } = await after(WRITE, gem, context)
    expect(files).toEqual({ ...gem, '.yardopts': '--markup markdown\n', 'a.rb': gem['a.rb'].replaceAll('+', '`') })
  })

  test.concurrent.for([
    { Gemfile: 'gem "yard"', Rakefile: 'RDoc::Task.new' },
    { Gemfile: 'gem "yard"', '.rdoc_options': '' },
    { Gemfile: '# gem "yard"' },
  ])('%j is no such gem', async (gem, context) => {
    const { files } = await after(WRITE, { ...gem, 'a.rb': SOURCE }, context)
    expect([files['.yardopts'], files['a.rb']]).toEqual([undefined, expect.stringContaining(':markup: markdown')])
  })

  test.concurrent('a Rakefile that names RDoc stops the run', async (context) => {
    const gem = { Rakefile: "YARD::Rake::YardocTask.new { |t| t.options = ['-m', 'rdoc'] }", 'a.rb': SOURCE }
    expect(await after(WRITE, gem, context)).toEqual({
      files: gem,
      said: expect.stringContaining('.yardopts'),
      status: 1,
    })
  })

  test("a page's own settings stay as they are", async () => {
    expect(await rewrite('# @title A *b*\n\n= Steps\n')).toBe('# @title A *b*\n\n# Steps\n')
    await expect(rewrite('# @markup rdoc\n\n= Steps\n')).rejects.toThrow('@markup')
  })
})

describe('advice', () => {
  test.each(['Takes +cash+--never cards.', 'Takes <b>cash</b>--never cards.', 'It is --sadly-- fine.'])(
    'a dash is no flag in %j',
    (text) => expect(warningsOf(text)).toEqual([]),
  )

  test.each([
    ['Reads \\config[:depth].', 'write config\\[:depth]'],
    ['Reads my_hash[:a].', 'write my_hash\\[:a]'],
    ['Say "--a1=x" and "--b1=y".', 'Write <tt>--a1=x</tt>'],
    ['See ![a map](https://example.org/a).', 'Write rdoc-image:URL'],
  ])('for %j is right', (text, advice) => expect(warningsOf(text)[0].fix).toContain(advice))

  test.concurrent('no tag is put inside code that RDoc does not know', async (context) => {
    const files = { 'a.rdoc': 'Take `[a[1], b[2]]` or +[a[1], b[2]]+ here.\n' }
    expect(await after(FIX, files, context)).toMatchObject({ files, said: expect.stringContaining('all of the code') })
  })
})
