import fc from 'fast-check'
import { convert, ToHtmlCrossref } from 'rdoc-markup'
import { describe, expect, test } from 'vitest'
import { unsafeParts } from '../support/html.js'
import { projectOf } from '../support/source.js'
import { checkAsync } from './arbitraries.js'

const ANYWHERE = [
  '\n',
  '\n',
  '\r\n',
  ' ',
  '\t',
  '(',
  ')',
  '{',
  '}',
  '"',
  "'",
  '\\',
  ',',
  ';',
  'é🎉',
  '<b>',
  '*a*',
  'A',
  '::',
]
const HASH_COMMENTS = ['# a *b*\n', '# :nodoc:\n', '# :markup: markdown\n', '#: () -> A\n', '#--\n', '# ']

const PIECES = {
  'a.rb': [
    ...HASH_COMMENTS,
    ...[
      'class A\n',
      'class B < A\n',
      'module A::B\n',
      'class << self\n',
      'end\n',
      'end\n',
      'a do\n',
      'def a(b) = yield(c)\n',
    ],
    ...['def ', 'def A.b; end\n', 'B = A\n', 'attr_accessor :a, :b\n', 'alias b a\n', 'include A\n', 'private :a\n'],
    ...['module_function :a\n', '##\n', '# :method: m\n', '# :section: S\n', '# :stopdoc:\n', '# :startdoc:\n'],
    ...[
      '# @!method a(b)\n',
      '# @!attribute [r] b\n',
      '# @!macro [attach] m\n#   @return [$1] {A}\n',
      '# @!macro m\n',
      'm :a\n',
    ],
    ...['# (see #a)\n', '# @param (see B)\n', '# @!scope class\n', '# @!group G\n', '# @!parse ', '# @api private\n'],
    ...['B = Struct.new(:a) do\n', 'included do\n', 'class_methods do\n', 'delegate :a, to: :b\n', 'sig { void }\n'],
    ...['=begin\n', '=end\n', '<<~X\n', 'X\n', '__END__\n'],
  ],
  'a.c': [
    ...[
      '/*',
      '*/',
      '// ',
      '/* a: *b* */\n',
      '/* Document-method: a\n * b */\n',
      '/* Document-class: A < B\n */\n',
      '#define f g\n',
    ],
    ...[
      'VALUE f(VALUE a) {}\n',
      'void Init_a(void) {\n',
      'a = rb_define_class("A", b);\n',
      'b = rb_singleton_class(a);\n',
    ],
    ...[
      'b = rb_define_module_under(a, "B");\n',
      'rb_define_method(a, "a", f, 0);\n',
      'rb_define_alias(a, "b", "a");\n',
    ],
    ...[
      'rb_define_const(b, "C", 1);\n',
      'rb_define_attr(a, "c", 1, 0);\n',
      'rb_include_module(a, b);\n',
      'rb_define_method(',
    ],
  ],
  'a.rbs': [
    ...HASH_COMMENTS,
    ...['class A[T] < B\n', 'module B\n', 'class C = A\n', 'end\n', 'def a: () -> A\n', 'def self.', '| (B) -> A\n'],
    ...['attr_reader a: A\n', 'alias b a\n', 'C: A\n', 'include B\n', 'private\n', '%a{a}', '[', ']'],
  ],
}

describe.each(Object.entries(PIECES))('any mix of pieces in %s', (name, pieces) => {
  const anySource = fc
    .array(fc.oneof({ arbitrary: fc.constantFrom(...pieces), weight: 5 }, fc.constantFrom(...ANYWHERE)), {
      maxLength: 40,
      size: 'max',
    })
    .map((parts) => parts.join(''))

  test('gives entries that lie in the file, and whose comments render safely', () =>
    checkAsync([anySource], async (text) => {
      const project = await projectOf(name, text)
      const lineAt = (offset) => text.slice(0, offset).split('\n').length
      for (const { line, code, document, context } of project.entries()) {
        expect(line).toBeLessThanOrEqual(lineAt(text.length))
        if (code)
          expect([lineAt(code.start), code.start <= code.end, code.end <= text.length]).toEqual([line, true, true])
        for (const { position } of document.children) expect(position.start.line).toBe(lineAt(position.start.offset))
        expect(unsafeParts(convert(document, new ToHtmlCrossref({ store: project, context })))).toEqual([])
      }
    }))
})
