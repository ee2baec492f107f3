import { rewrite } from 'rdoc-markup/rewrite'
import { describe, expect, test, vi } from 'vitest'
import { classWith, MARKER } from './support/project.js'

const lines = (...all) => `${all.join('\n')}\n`

async function migrated(text, path, options) {
  const warnings = []
  const output = await rewrite(text, { path, ...options, onWarning: (warning) => warnings.push(warning) })
  return { output, warnings: warnings.map(({ code, position }) => `${position?.start.line ?? ''} ${code}`.trim()) }
}

describe('prose', () => {
  // biome-ignore format: one line for each example
  test.each([
    ['line breaks stay', 'One +a+ and\n<b>two\nlines</b> of {a\nlink}[http://e.org].', 'One `a` and\n**two\nlines** of [a\nlink](http://e.org).'],
    ['harmless marks get no escape', 'Takes *args, snake_case, a * b,\n[1], a < b & ~/x or C:\\dir.', 'Takes *args, snake_case, a * b,\n[1], a < b & ~/x or C:\\dir.'],
    ['marks that could pair get one', 'Takes *args and **opts, Array<String> or [a](b).', 'Takes \\*args and \\*\\*opts, Array\\<String> or \\[a](b).'],
    ['& and ~ get none, which RDoc would show', 'Write &amp; or ~a~.', 'Write &amp;amp; or ~a&#126;.'],
    ['a line must not start a block', 'See\n#add and\n+ or\n1) this', 'See\n\\#add and\n\\+ or\n1\\) this'],
    ['code is joined where it would', 'A <tt>b\n> c</tt> and <tt>d\ne</tt>.', 'A `b > c` and `d\ne`.'],
    ['code may hold backticks', 'A <tt>`ls`</tt>.', 'A `` `ls` ``.'],
    ['tags stay where marks would not count', 'add_<i>name</i>, <b>a</b>s, <del>b</del>, <b>c d</b>', 'add_<i>name</i>, <b>a</b>s, <del>b</del>, **c d**'],
    ['references stay', '\\Rails has Cart#add_item and {this}[rdoc-ref:Cart@Use].', '\\Rails has Cart#add_item and [this](rdoc-ref:Cart@Use).'],
    ['a link to a heading works on GitHub too', '= My Use\n{Up}[rdoc-label:label-My+Use]', '# My Use\n[Up](#my-use)'],
    ['URLs stay bare', 'See https://e.org/a_b or https://e.org/*/a.', 'See https://e.org/a_b or <https://e.org/*/a>.'],
    ['addresses keep their brackets', 'Ask <a@e.org> or\n<http://e.org/>.', 'Ask <a@e.org> or\n<http://e.org/>.'],
    ['images', '{rdoc-image:a.svg:Build}[http://e.org]', '[![Build](a.svg)](http://e.org)'],
    ['an escaped index becomes code, or RDoc would link it', 'Use a.my_opts\\[:x], not a.b[1] or c_[2].', 'Use `a.my_opts[:x]`, not a.b[1] or c_[2].'],
    ['a simple list does not change', '* one\n  more\n* two\n\nThen:\n\n1. a\n2. b', '* one\n  more\n* two\n\nThen:\n\n1. a\n2. b'],
    ['an item with blocks is four columns in', '* one\n  * inner\n* two\n\n    x = 1', '*   one\n\n    * inner\n*   two\n\n    ```ruby\n    x = 1\n    ```'],
    ['a list without blank lines gets none', '* one\n  * inner\n* two', '*   one\n    * inner\n*   two'],
    ['labels are bold', '[+:a+]\n[+:b+]\n  Both.\n[c:] One.', '-   **`:a`**,\n    **`:b`**:\n    Both.\n-   **c:** One.'],
    ['blocks that touch are parted', '= Title\nText:\n* a\n1. b', '# Title\nText:\n\n* a\n\n<!-- -->\n\n1. b'],
    ['only Ruby is tagged', 'A:\n  $ gem install x\n  \n\n  ok\nB:\n  x = 1', 'A:\n\n```\n$ gem install x\n\nok\n```\n\nB:\n\n```ruby\nx = 1\n```'],
    ['code with a fence in it is indented', 'A:\n\n  ```\n  b', 'A:\n\n    ```\n    b'],
    ['quotes and rules', '>>>\n  Said.\n\n---\nEnd.', '> Said.\n\n---\n\nEnd.'],
    ['Japanese keeps its lines', '\u3000日本語の\n+a+ です', '\u3000日本語の\n`a` です'],
  ])('%s', async (_, rdoc, markdown) => {
    expect(await rewrite(`${rdoc}\n`)).toBe(`${markdown}\n`)
  })

  test('a link: target becomes relative in a page, and stays in a comment', async () => {
    expect(await rewrite('{a}[link:a.html]\n', { path: 'doc/b.rdoc' })).toBe('[a](../a.html)\n')
    expect(await rewrite('# {a}[link:a.html]\nA = 1\n', { path: 'doc/b.rb' })).toContain('# [a](link:a.html)\n')
  })

  test('codeLanguage names every fence', async () => {
    expect(await rewrite('A:\n\n  x = 1\n', { codeLanguage: 'text' })).toBe('A:\n\n```text\nx = 1\n```\n')
  })

  test('lenient keeps what was meant as Markdown', async () => {
    const text = lines('Use `a b`.', '', '```sh', 'ls', '```', '', '| a | b |', '| --- | --: |', '| 1 | 2 |')
    expect(await rewrite(text, { lenient: true })).toBe(text)
  })

  test('mistakes and lettered lists are reported', async () => {
    expect(await migrated('Use opts[:x].\n\na. one\n', 'a.rdoc')).toEqual({
      output: 'Use opts[:x].\n\n1. one\n',
      warnings: ['1 accidental-link', '3 letters-become-numbers'],
    })
  })

  test('a badge in an <img> is reported, unless lenient makes it an image', async () => {
    const badge = '{<img src="a.svg" alt="A" />}[https://e.org]\n'
    expect((await migrated(badge, 'a.rdoc')).warnings).toEqual(['1 read-otherwise'])
    expect(await migrated(badge, 'a.rdoc', { lenient: true })).toEqual({
      output: '[![A](a.svg)](https://e.org)\n',
      warnings: [],
    })
  })

  test('a page with a hidden part is refused, and a Markdown page is returned', async () => {
    await expect(rewrite('A\n\n--\nSecret\n++\n')).rejects.toMatchObject({
      code: 'not-migrated',
      message: expect.stringContaining('it has a hidden part'),
    })
    expect(await rewrite('+a+', { path: 'a.md' })).toBe('+a+')
  })
})

describe('where RDoc 8 parts from CommonMark', () => {
  const comment = (text) => `# ${text.replaceAll('\n', '\n# ')}\nclass A; end\n`

  // biome-ignore format: one line for each example
  test.each([
    ['<em>a</em>/<em>b</em> (<em>c</em>) x=<em>d e</em>', '_a_/*b* (_c_) x=*d e*'],
    ['<del><em>a</em></del>', '<del>*a*</del>'],
    ['{#_a}[rdoc-ref:#_a], {#*}[rdoc-ref:#*]', '[#\\_a](rdoc-ref:#_a), [#\\*](rdoc-ref:#*)'],
    ['{#_a}[rdoc-ref:#b]', '[#_a](rdoc-ref:#b)'],
    ['See [1] or [2]\n{a}[http://e.org]', 'See [1] or \\[2]\n[a](http://e.org)'],
    ['A \\PRICES\\[:a] or \\B[\\"c\\"]', 'A `PRICES[:a]` or `B[\\"c\\"]`'],
  ])('%j is written as both read it', async (rdoc, markdown) => {
    expect(await migrated(comment(rdoc), 'a.rb')).toEqual({ output: MARKER + comment(markdown), warnings: [] })
  })

  test.each(['Not \\#total.', 'Not \\::open.', 'A <tt><code>b</code></tt>.'])('%j stays RDoc', async (rdoc) => {
    expect(await migrated(comment(rdoc), 'a.rb')).toEqual({
      output: MARKER + comment(`:markup: rdoc\n${rdoc}`),
      warnings: ['1 not-migrated'],
    })
    expect((await migrated(rdoc, 'a.rdoc')).warnings).toEqual(['1 read-otherwise'])
  })

  test('a \\Name is reported in a page alone', async () => {
    expect((await migrated('For \\Shop.', 'a.rdoc')).warnings).toEqual(['1 read-otherwise'])
    expect((await migrated(comment('For \\Shop.'), 'a.rb')).warnings).toEqual([])
  })

  test.each(['Helpers.', 'Copyright Me.'])('a ## comment with %j stays first, and declares no method', async (text) => {
    const rest = `# ${text}\n\nrequire "a"\n${comment('+a+')}`
    expect(await rewrite(`##\n${rest}`, { path: 'a.rb' })).toBe(
      `##\n# :markup: markdown\n#\n${rest.replace('+a+', '`a`')}`,
    )
  })

  test('a file stays if each place for its marker would declare one', async () => {
    const text = `# typed: true\n\n##\n# Helpers.\n\nrequire "a"\n${comment('+a+')}`
    const onWarning = vi.fn()
    expect(await rewrite(text, { path: 'a.rb', onWarning })).toBe(text)
    expect(onWarning.mock.calls[0][0].message).toContain('it would document other names')
  })

  test('a marker that ends in CRLF and an @example are reported', async () => {
    expect((await migrated('# +a+\r\nclass A; end\r\n', 'a.rb')).warnings).toEqual(['1 read-otherwise'])
    expect((await migrated(comment('+a+\n@example\n  b'), 'a.rb')).warnings).toEqual(['4 read-otherwise'])
  })

  test('the comment of an alias in C stays', async () => {
    const text = '\n\n\nvoid Init_a(void) {\n  /* As +b+. */\n  rb_define_alias(rb_cObject, "a", "b");\n}\n'
    expect(await migrated(text, 'a.c')).toEqual({ output: text, warnings: ['5 not-migrated'] })
  })
})

describe('Ruby', () => {
  test.each(['has_many :items', 'memoize def b; end', 'define_method("b") {}', 'B ||= 1', 'base.attr(:b)'])(
    'the comment above %s is converted',
    async (code) => {
      const file = (comment) => `class A\n  included do\n    # ${comment}\n    ${code}\n  end\nend\n`
      expect(await rewrite(file('+a+'), { path: 'a.rb' })).toBe(MARKER + file('`a`'))
    },
  )

  test('RDoc on a definition that no reader of documentation follows is reported', async () => {
    const text = lines(
      '# +a+',
      'def a',
      '  # A +remark+.',
      '  b',
      '  # The +c+.',
      '  def c; end',
      'end',
      'D = 1 # The +d+.',
    )
    expect((await migrated(text, 'a.rb')).warnings).toEqual(['8 not-migrated', '5 not-migrated'])
  })

  test('only the prose of documentation changes', async () => {
    const around = (prose) =>
      lines(
        'class A',
        '  # A +remark+.',
        '  setup # +x+',
        '',
        '  ##',
        '  # :call-seq:',
        '  #   b(*args, **opts) -> +self+',
        '  #',
        `  # ${prose}`,
        '  # rubocop:disable Style/A, *a*',
        '  #--',
        '  # A *private* note.',
        '  #++',
        '  #: (*Integer, **String) -> void',
        '  def b',
        '    # Inside +b+.',
        '  end',
        '',
        '  included do',
        `\t# ${prose}`,
        '\tdef c; end # :nodoc:',
        '  end',
        '',
        '  # :stopdoc:',
        '',
        `  # ${prose}`,
        '  def d; end',
        'end',
        '__END__',
        '# +data+',
      )
    expect(await rewrite(around('Does +it+.'), { path: 'a.rb' })).toBe(MARKER + around('Does `it`.'))
  })

  // biome-ignore format: one line for each example
  test.each([
    ['#!/usr/bin/env ruby\n# coding: utf-8\n', `#!/usr/bin/env ruby\n# coding: utf-8\n\n${MARKER}`],
    ['# frozen_string_literal: true\n\n', `# frozen_string_literal: true\n\n${MARKER}`],
    ['# typed: true\n\n', `${MARKER}# typed: true\n\n`],
    ['# Copyright +Me+\n\n', `${MARKER}# Copyright +Me+\n\n`],
    ['# This +file+.\n\n', '# :markup: markdown\n#\n# This `file`.\n\n'],
    ['\ufeff', `\ufeff${MARKER}`],
  ])('the marker stands where RDoc sees it, after %j', async (before, after) => {
    expect(await rewrite(`${before}# +a+\nclass A; end\n`, { path: 'a.rb' })).toBe(`${after}# \`a\`\nclass A; end\n`)
  })

  // biome-ignore format: one line for each example
  test.each([
    ['CRLF', '# A:\r\n#   x = 1\r\n', '# A:\r\n#\r\n# ```ruby\r\n# x = 1\r\n# ```\r\n'],
    ['=begin', '=begin\n= A\nb\n=end\n', '=begin\n\n# A\nb\n=end\n'],
    ['a lone heading, whose # RDoc 6 would strip', '# == Title\n', '# Title\n# -----\n'],
    ['code that joins the last line', '# <tt>a\n# > b</tt>\n', '# `a > b`\n#\n'],
    ['no space after the mark', '#= A\n#B\n', '# # A\n# B\n'],
    ['an escaped directive', '# A:\n#\n#   \\:nodoc:\n', '# A:\n#\n# ```\n# \\:nodoc:\n# ```\n'],
    ['an example that would become a signature', '# A:\n#\n#   @rbs a: String\n', '# A:\n#\n#     @rbs a: String\n'],
    ['a ruled section', '# -----\n# :section: S\n# +a+\n# -----\n\n', '# -----\n# :section: S\n# `a`\n# -----\n\n'],
  ])('comment styles: %s', async (_, before, after) => {
    const output = await rewrite(`class A\n${before}def a; end\nend\n`.replace('A\n', before.includes('\r') ? 'A\r\n' : 'A\n'), { path: 'a.rb' })
    expect(output).toContain(`\n${after}def a`)
  })

  test('a comment that would change stays RDoc', async () => {
    const text = lines(
      'class A',
      '  ##',
      '  # Not \\+code+.',
      '  def a; end',
      '  # :include: a.rdoc',
      '  def b; end',
      'end',
    )
    expect(await migrated(text, 'a.rb')).toEqual({
      output: MARKER + text.replace(/ {2}# [N:]/g, '  # :markup: rdoc\n$&'),
      warnings: ['3 not-migrated', '5 not-migrated'],
    })
  })

  test.each([
    ['a stray carriage return', '#\r+a+\n# b\nclass A; end\n', ['not-migrated']],
    ['no documentation', 'class A; end # +a+\n', []],
    ['Markdown', `${MARKER}# +a+\nclass A; end\n`, []],
    ['TomDoc', '# :markup: tomdoc\n\n# +a+\nclass A; end\n', ['not-migrated']],
  ])('a file with %s stays', async (_, text, warnings) => {
    expect(await migrated(text, 'a.rb')).toEqual({ output: text, warnings })
  })

  test('a file that does not parse is an error', async () => {
    await expect(rewrite('# +a+\nclass A\n', { path: 'a.rb' })).rejects.toMatchObject({ code: 'syntax-error' })
  })
})

test('in C each comment that changes names its format', async () => {
  const file = (method, single) =>
    lines(
      '#include "ruby.h"',
      '',
      '/*',
      ' *  call-seq:',
      ' *    a.b(*c) -> +d+',
      ' *',
      ...method,
      ' */',
      'static VALUE b(VALUE self) { return self; }',
      ...single,
      'static VALUE c(VALUE self) { return self; }',
      '/* Plain. */',
      'void Init_a(void) {',
      '  cA = rb_define_class("A", rb_cObject);',
      '  rb_define_method(cA, "b", b, 0);',
      '  rb_define_method(cA, "c", c, 0);',
      '  /* The +K+. */',
      '  rb_define_const(cA, "K", Qnil);',
      '}',
    )
  expect(await migrated(file([' *  <b>In</b>/out:', ' *', ' *    a.b'], ['/* Gives +c+. */']), 'a.c')).toEqual({
    output: file(
      [' *  <b>In</b>/out:', ' *', ' *  ```ruby', ' *  a.b', ' *  ```', ' *', ' *  :markup: markdown'],
      ['/* Gives `c`.', ' *', ' * :markup: markdown */'],
    ),
    warnings: ['19 not-migrated'],
  })
})

test('the comments in RBS are Markdown already', async () => {
  const text = lines('class A', '  # See [the guide](https://example.org) and `a b`.', '  def a: () -> void', 'end')
  expect(await migrated(text, 'a.rbs')).toEqual({ output: text, warnings: [] })
})

test('a C comment of which no text would be left stays as it is', async () => {
  const text = lines(
    '#include "a.h"',
    '',
    '/*',
    ' * <em></em>',
    ' */',
    'void Init_a(void) { cA = rb_define_class("A", rb_cObject); }',
  )
  expect(await migrated(text, 'a.c')).toEqual({ output: text, warnings: [expect.stringContaining('not-migrated')] })
})

test('a directive in a page is reported', async () => {
  const codes = []
  await rewrite(':title: A\n\nB\n', { onWarning: ({ code }) => codes.push(code) })
  expect(codes).toEqual(['read-otherwise'])
})

test('rewrite takes format and tags', async () => {
  expect(await rewrite(classWith('+a+'), { path: 'a.rb', format: 'markdown' })).toBe(classWith('+a+'))
  const text = classWith('+a+\n# @example +b+')
  expect(await rewrite(text, { path: 'a.rb' })).toContain('@example +b+')
  expect(await rewrite(text, { path: 'a.rb', tags: false })).toContain('@example `b`')
})

test('a first comment that opens with a licence stays', async () => {
  const licence = '# Licensed under the +MIT+ License.\n\n'
  expect(await rewrite(licence + classWith('+a+'), { path: 'a.rb' })).toBe(MARKER + licence + classWith('`a`'))
})

test('the comment of an attribute in C stays', async () => {
  const c = '\n\n\nvoid Init_a(void) {\n  /* The +b+. */\n  rb_define_attr(rb_cObject, "b", 1, 0);\n}\n'
  const codes = []
  expect(await rewrite(c, { path: 'a.c', onWarning: ({ code }) => codes.push(code) })).toBe(c)
  expect(codes).toEqual(['not-migrated'])
})

test('rewrite takes tabWidth and limits, and keeps the targets of links', async () => {
  expect(await rewrite('A:\n\n  a\n  b\t)\n', { tabWidth: 2 })).toContain('\nb )\n')
  await expect(rewrite('* * * a\n', { limits: { nesting: 2 } })).rejects.toThrow('nested')
  expect(await rewrite('{a}[b.rdoc]\n')).toBe('[a](b.rdoc)\n')
})
