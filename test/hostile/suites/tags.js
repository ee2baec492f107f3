import { convert, parse, ToAnsi, ToHtml, ToMarkdown } from 'rdoc-markup'
import { checkProject } from 'rdoc-markup/project'
import { rewrite } from 'rdoc-markup/rewrite'
import { projectOf } from '../../support/source.js'
import { halves, nested, numbered, repeated } from '../families.js'

const writers = Object.fromEntries(
  [ToHtml, ToAnsi, ToMarkdown].map((Writer) => [Writer.name, (document) => convert(document, new Writer())]),
)
/** Lines become comments, except those that start with `>`, which are code. */
const asRuby = (text) => `class A\n${text.replace(/^(>?)/gm, (_, code) => (code ? '' : '# '))}\ndef a(b); end\nend\n`

export const pipelines = {
  rdoc: { read: (text) => parse(text, { tags: true, onWarning() {} }), writers },
  markdown: { read: (text) => parse(text, { tags: true, format: 'markdown', onWarning() {} }) },
  project: { read: async (text) => checkProject(await projectOf('a.rb', asRuby(text))) },
  migration: { read: (text) => rewrite(asRuby(text), { path: 'a.rb' }) },
}

export const families = {
  'many tags': numbered((n) => `@param a${n} [A] b\n`),
  'options of many hashes': numbered((n) => `@option a${n} [A] :b (1) c\n`),
  'unknown tags': repeated('@parm [A] a\n  b\n'),
  'unclosed types': repeated('@return [A<\n'),
  'one endless list of types': repeated('A, ', '@return ['),
  'nested types': (size) => `@return ${nested('[', ']')(size)}`,
  'quotes in types': repeated('\'a"', '@return [', ']'),
  'a tag with blank lines': repeated('\n', '@note a', '  b'),
  'dashes after a head': repeated(' ', '@param a', '- b'),
  'ever deeper overloads': numbered((n) => `${' '.repeat(n - 1)}@overload a\n`),
  'fences between tags': repeated('```\n@note a\n'),
  'unclosed braced names': repeated('{A::B#c '),
  'many braced links': repeated('{A#a b} {c} {http://d.e f} '),
  'one long braced name': repeated('A::', '{', ''),
  'spaces in braces': repeated(' ', '{A', 'b'),
  'a definition that many tags use': halves(repeated('u', '[a]: ', '\n'), repeated('@note [a]\n')),
  'many declarations beside a long text': halves(
    repeated('a\n'),
    numbered((n) => `@!method a${n}\n`),
  ),
  'a long signature': repeated('{', '@!method a(b) '),
  'a circle of macros': numbered((n) => `@!macro a${n}\n  @!macro a${n + 1}\n  @!macro a1\n`),
  'a macro that doubles': numbered((n) => `@!macro a${n + 1}\n  b\n  @!macro a${n}\n  @!macro a${n}\n`),
  'a long macro on many calls': halves(
    repeated('$1 ', '@!macro [attach] m\n  ', '\n>def self.m; end\n'),
    numbered((n) => `>m :a${n}\n`),
  ),
  'macros on one name in many classes': numbered(
    (n) => `>class A${n}\n@!macro [attach] m${n}\n  b\n>def self.m; end\n>m :a\n>end\n`,
  ),
  'includes that double': numbered((n) => `b {include:#a${n}} {include:#a${n}}\n>def a${n + 1}; end\n`),
  'a chain of copies': numbered((n) => `(see #a${n + 1})\nb\n>def a${n}; end\n`),
  'copies that double': numbered((n) => `@raise (see #a${n})\n@raise (see #a${n})\n@raise [E]\n>def a${n + 1}; end\n`),
  'many parsed snippets': numbered((n) => `@!parse def a${n}; end\n`),
  'tagged attributes with a long comment': halves(
    repeated('@return a\n', '@!scope class\n'),
    (size) => `>attr ${numbered((n) => `:a${n},`)(size)}:z\n`,
  ),
}
