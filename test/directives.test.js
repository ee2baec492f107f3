import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { convert, Markup, PreProcess, parse, ToHtml, ToMarkdown, ToRdoc } from 'rdoc-markup'
import { createFileReader, readDocument } from 'rdoc-markup/node'
import { describe, expect, test } from 'vitest'
import { printed, run, start } from './support/command.js'
import { MARKDOWN, plainHtml, plainText } from './support/convert.js'
import { folderWith } from './support/files.js'

test('directives are recorded in order', () => {
  const comment = '# :call-seq:\n#   a(b)\n#\n#   a { }\n#\n# :yields: c\n#:nodoc:\n# :__proto__: d\n# :not::one\n'
  expect(parse(comment, { comment: 'ruby' }).directives).toEqual([
    { name: 'call-seq', value: 'a(b)\n\na { }' },
    { name: 'yields', value: 'c' },
    { name: 'nodoc', value: null },
    { name: '__proto__', value: 'd' },
  ])
})

test('handlers belong to their own PreProcess', () => {
  const directives = new PreProcess()
    .register('version', (value) => `* Since *${value}*`)
    .postProcess((document) => {
      document.children.push({ type: 'rule' })
    })
  expect(convert(':version: 2', new ToRdoc(), { directives })).toBe('* Since *2*\n\n---\n')
  expect(convert(':version: 2', new ToRdoc(), { directives: true })).toBe(':version: 2\n')
})

test('front matter is data, even where it looks like directives', () => {
  const frontMatter = 'layout: page\n:title: Shop\n:include: menu'
  const document = parse(`---\n${frontMatter}\n---\n:main: README\n`, { format: 'markdown', directives: true })
  expect(document).toMatchObject({ frontMatter, directives: [{ name: 'main', value: 'README' }] })
})

test('the front matter of an included file is not shown', () => {
  const directives = new PreProcess({ readFile: (path) => ({ path, text: '---\r\ntitle: Part\r\n---\r\nText.\r\n' }) })
  expect(convert('A\n\n:include: part.md', new ToMarkdown(), { format: 'markdown', directives })).toBe('A\n\nText.\n')
})

test.each([
  ['raw HTML', '<div>\n:stopdoc:\n  :include: a\n</div>', '<div>\n&#58;stopdoc:\n  &#58;include: a\n</div>\n'],
  ['code in a footnote', 'a[^note]\n\n[^note]:\n    ```\n    :include: a\n    ```', '    :include: a\n'],
])('Markdown output has no live directive in %s', (_, input, expected) => {
  const written = convert(input, new ToMarkdown(), { format: 'markdown' })
  expect(written).toContain(expected)
  expect(parse(written, { format: 'markdown', directives: true }).directives).toEqual([])
})

test('a directive in a Markdown fence is an example', () => {
  expect(parse('```\n:enddoc:\n```\na', { format: 'markdown', directives: true }).children).toHaveLength(2)
})

describe('includes', () => {
  function read(folder, options) {
    const warnings = []
    const document = readDocument(join(folder, 'doc/a.rdoc'), {
      ...options,
      onWarning: ({ message }) => warnings.push(message),
    })
    return { text: convert(document, new ToRdoc()), warnings }
  }

  test('are indented like the directive, and searched beside the file before the include path', () => {
    const folder = folderWith({
      'doc/a.rdoc': ':include: b\n\n  :include: c',
      'doc/b': 'beside\r\n',
      'lib/b': 'no',
      'lib/c': 'x\n\ty',
    })
    expect(read(folder, { includePath: [join(folder, 'lib')] })).toEqual({
      text: 'beside\n\n  x\n          y\n',
      warnings: [],
    })
  })

  test('a miss, a cycle and a way out of the folder are warnings that name the file', () => {
    const folder = folderWith({
      'doc/a.rdoc': 'a\n:include: none\n:include: b\n:include: ../secret\n:include: link',
      'doc/b': 'b\n:include: a.rdoc',
      secret: 'hidden',
    })
    symlinkSync(join(folder, 'secret'), join(folder, 'doc/link'))
    const { text, warnings } = read(folder)
    expect(text).toBe('a b\n')
    expect(warnings).toEqual(
      [/^none .* no such file/, /^a\.rdoc .* itself/, /^\.\.\/secret .* outside/, /^link .* outside/].map((pattern) =>
        expect.stringMatching(pattern),
      ),
    )
  })

  const including = (text, files, options) => {
    const directives = new PreProcess({ readFile: (path) => ({ path, text: files[path] }) })
    return convert(text, new ToHtml({ pipe: true }), { ...options, directives })
      .replaceAll('\n', ' ')
      .trim()
  }

  test.each(['--', ':stopdoc:', ':enddoc:'])('hide nothing beyond their own end with %s', (mark) => {
    expect(including(':include: b\nafter', { b: `shown\n${mark}\nhidden` })).toBe('<p>shown after</p>')
  })

  test('that are indented are code, and stay untouched', () => {
    const listing = '# coding: utf-8\n--\n:enddoc:\n\\:nodoc:\n:include: none\n# end'
    const directives = new PreProcess({ readFile: (path) => ({ path, text: listing }) })
    expect(parse('a\n\n  :include: b', { directives }).children[1].value).toBe(listing)
    expect(parse('# a\n#\n#   :include: b', { directives, comment: 'ruby' }).children[1].value).toBe(listing)
    expect(parse('a\n\n    :include: b', { directives, format: 'markdown' }).children[1].value).toBe(listing)
  })

  test('are read in the format of the text around them', () => {
    expect(including(':include: b', { b: '# Encoding: UTF-8\nTitle\n--' }, { format: 'markdown' })).toMatch(
      /Encoding: UTF-8<\/h1>.*Title<\/h2>/,
    )
  })

  test('lose their coding line, and their marks if they are one comment', () => {
    expect(including('#:nodoc:\n# :include: b', { b: '# coding: utf-8\n# a\n#--\n# b' }, { comment: 'ruby' })).toBe(
      '<p>a</p>',
    )
  })

  test('read no file without a reader', () => {
    const warnings = []
    expect(
      parse(':include: package.json', { directives: true, onWarning: ({ code }) => warnings.push(code) }).children,
    ).toEqual([])
    expect(warnings).toEqual(['include-failed'])
  })

  test('that multiply reach the limit', () => {
    const readFile = (name) => ({ path: name, text: name.length > 10 ? '' : `:include: ${name}x\n`.repeat(10) })
    expect(() =>
      parse(':include: x', { directives: new PreProcess({ readFile }), limits: { includedLength: 100_000 } }),
    ).toThrow(expect.objectContaining({ code: 'include-too-large' }))
  })

  test('work in RD', () => {
    const directives = new PreProcess({
      readFile: createFileReader({ cwd: folderWith({ 'b.rd': '=begin\n((*b*))\n=end\n' }) }),
    })
    expect(convert('=begin\n<<< b.rd\nc\n=end', new ToRdoc(), { format: 'rd', directives })).toBe('_b_ c\n')
  })
})

describe('from RDoc to RDoc', () => {
  test('the command formats prose, and keeps each block that holds a directive or a hidden part', () => {
    const kept = [
      ':markup: rdoc\n:title: T',
      '*   a\n    :nodoc:\n    b',
      'Use\n:foo: as the key',
      '--\nprivate   *note*\n\n++',
      '-   item\n\n  :include: listing',
      'joins\n:include: prose',
    ].join('\n\n=   Heading\n')
    const { stdout, stderr } = run(['--to', 'rdoc'], { input: `# coding: iso-8859-1\n${kept}\n` })
    expect(stdout).toBe(`# coding: utf-8\n${kept.replaceAll('=   Heading', '= Heading\n')}\n`)
    expect(stderr).toBe('')
  })

  test('positions count from the start of the file', () => {
    const input = ':title: T\n\n--\nnote\n++\n\n```sql\nx\n```\n'
    expect(run(['--to', 'rdoc', '--lenient'], { input }).stderr).toMatch(/^<stdin>:7:1: /)
  })

  test('a style in a label is warned about once', () => {
    const markup = new Markup().addHtml('u', 'underline')
    const warnings = []
    convert(parse('[<u>a</u>] b', { markup }), new ToRdoc({ onWarning: ({ code }) => warnings.push(code) }))
    expect(warnings).toEqual(['no-rdoc-syntax'])
  })
})

describe('--pipe', () => {
  const pipe = (options, flags = []) =>
    run(['--pipe', ...flags], { input: '# H\n', cwd: folderWith({ '.rdoc_options': options }) })

  test('takes its format from .rdoc_options, unless a flag gives one', () => {
    const options =
      '--- !ruby/object:RDoc::Options\nexclude: !ruby/regexp /~\\z/\nvisibility: :private\nmarkup: markdown\n'
    expect(pipe(options)).toMatchObject({ stdout: expect.stringContaining('<h1'), stderr: '' })
    for (const flag of ['--markup=rdoc', '--no-options']) expect(pipe(options, [flag]).stdout).toBe('\n<p># H</p>\n')
  })

  test('warns about a wrong value there, and stops at broken YAML', () => {
    expect(pipe('markup: textile')).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^\.rdoc_options: markup/),
    })
    expect(pipe('markup: [')).toMatchObject({ status: 1, stderr: expect.stringContaining('Cannot read .rdoc_options') })
  })
})

test.concurrent('--pipe carries out no directive', async () => {
  const input = ':title: Shop\n\nText'
  expect([await printed([], { input }), await printed(['--pipe'], { input })]).toEqual([
    '\n<p>Text</p>\n',
    expect.stringContaining(':title: Shop'),
  ])
})

const failure = (code) => expect.objectContaining({ code })

describe('readers', () => {
  test('a directive in a fence of a Markdown comment stays', () => {
    const document = parse('# ```\n# :nodoc:\n# ```', { comment: 'ruby', ...MARKDOWN })
    expect(document).toMatchObject({ directives: [], children: [{ value: ':nodoc:' }] })
  })

  test.concurrent.for(['markdown', 'rd'])(
    'the command carries out directives in a page of %s',
    async (format, context) => {
      const options = { input: ':include: part\n', cwd: folderWith({ part: 'Found' }, context) }
      expect((await start(['--from', format], options)).stdout).toContain('Found')
      expect((await start(['--from', format, '--no-directives'], options)).stdout).toContain('include: part')
    },
  )
})

describe('limits', () => {
  test('includeDepth counts files inside one another', () => {
    const readFile = (path) => ({ path, text: path.length < 3 ? `:include: ${path}x` : 'End' })
    const read = (includeDepth) =>
      plainHtml(':include: x', { directives: new PreProcess({ readFile }), limits: { includeDepth } })
    expect(read(3)).toBe('<p>End</p>')
    expect(() => read(2)).toThrow(failure('include-too-large'))
  })
})

const including = (text) => new PreProcess({ readFile: (path) => ({ path, text }) })

test('directives are off for a string and under --pipe, and on in the command', () => {
  const input = ':title: Shop\na'
  expect(plainText(input)).toContain(':title:')
  expect(run(['--pipe'], { input }).stdout).toContain(':title:')
  expect(run(['--to', 'text'], { input }).stdout).toBe('a\n')
  expect(run(['--standalone'], { input }).stdout).toContain('<title>Shop</title>')
})

test('the directives about definitions leave the text of a comment as it is', () => {
  for (const name of 'enddoc main section category args yields nodoc doc notnew'.split(' '))
    expect(plainText(`# a\n# :${name}:\n# b`, { comment: 'ruby' }), name).toBe('a b\n')
})

test('a directive in code is live in RDoc, and an indented include is live in Markdown and RD too', () => {
  const names = (text, options) => parse(text, { directives: true, ...options }).directives.map(({ name }) => name)
  for (const text of ['```\n:title: a\n```', 'a\n\n    :title: a']) expect(names(text)).toEqual(['title'])
  for (const format of ['markdown', 'rd'])
    expect(names('a\n\n    :title: a\n    :include: b', { format })).toEqual(['include'])
})

test('a page records a directive that it does not know, and hides what stands between -- and ++', () => {
  const document = parse(':adapter: sqlite\n--\nhidden\n++\nshown', { directives: true })
  expect(document.directives).toEqual([{ name: 'adapter', value: 'sqlite' }])
  expect(plainText(document)).toBe(':adapter: sqlite shown\n')
})

test('the format that an included file names holds for the whole text', () => {
  expect(plainText('**a b**\n\n:include: c', { directives: including(':markup: markdown\nc') })).toBe('a b\n\nc\n')
})

test("an include is found in the project's root last", () => {
  const files = { '.rdoc_options': 'markup: rdoc', 'doc/a.rdoc': ':include: b\n:include: c', 'doc/b': 'beside' }
  const cwd = folderWith({ ...files, b: 'no', c: 'root' })
  expect(run(['--to', 'text', 'a.rdoc'], { cwd: join(cwd, 'doc') }).stdout).toBe('beside root\n')
})

test('an include is searched beside the option path', () => {
  const cwd = folderWith({ 'doc/b': 'beside', b: 'no' })
  const directives = new PreProcess({ readFile: createFileReader({ cwd }) })
  expect(plainText(':include: b', { directives, path: join(cwd, 'doc/a.rdoc') })).toBe('beside\n')
})

test("the include path goes before the project's root", () => {
  const cwd = folderWith({ '.rdoc_options': 'markup: rdoc', 'doc/a.rdoc': ':include: b', 'more/b': 'path', b: 'no' })
  expect(run(['--to', 'text', '--include', '../more', 'a.rdoc'], { cwd: join(cwd, 'doc') }).stdout).toBe('path\n')
})
