import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { convert, PreProcess, parse, ToRdoc } from 'rdoc-markup'
import { createFileReader, readDocument } from 'rdoc-markup/node'
import { describe, expect, test } from 'vitest'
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
