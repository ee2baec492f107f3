import { pipelinesFor } from '../../support/source.js'
import { halves, nested, numbered, repeated } from '../families.js'

export const pipelines = pipelinesFor('a.rb')

const inClass = (family) => (size) => `class A\n${family(size)}\nend\n`

export const families = {
  'nested arrays': nested('[', ']'),
  'nested modules': nested('module A\n', '\nend'),
  'a chain of calls': repeated('.a', 'a'),
  'long paths': repeated(`class ${'Abc::'.repeat(200)}D; end\n`),
  'syntax errors': repeated('def (\n)\nend end\n'),
  'methods on one line with a long comment': halves(
    numbered((n) => `def a${n};end;`),
    repeated('a ', '# :doc: '),
  ),
  'attributes with a long comment': inClass(
    halves(repeated('# a\n'), (size) => `attr ${numbered((n) => `:a${n},`)(size)}:z`),
  ),
  'a chain of aliases': inClass((size) => `${numbered((n) => `alias a${n} a${n + 1}\n`)(size)}def a2; end`),
  'a chain of superclasses': numbered((n) => `class A${n + 1} < A${n}; public :a; end\n`),
  'a circle of constants': numbered((n) => `A${n} = A${n + 1}\nB${n + 1} = B${n}\n`),
  'a reopened class': repeated('# a\nclass A; include A; end\n'),
  sections: inClass(numbered((n) => `# :section: s${n}\n\n##\n# :method: a${n}\n\n`)),
  'delegators with a long comment': inClass(
    halves(repeated('# a\n'), (size) => `def_delegators :a, ${numbered((n) => `:a${n},`)(size)}:z`),
  ),
  'one name generated again and again': inClass(repeated('# a\nclass_attribute :a\nprivate :a\n')),
  'a wide struct': (size) => `A = Struct.new(${numbered((n) => `\n# a\n:a${n},`)(size)}:z)`,
  'many refinements': (size) => `module A\n${numbered((n) => `refine A${n} do\n# a\ndef a; end\nend\n`)(size)}end`,
  'signatures without a method': inClass(repeated('# a\nsig { void }\n')),
  'blank lines after ##': inClass(repeated('#\n', '##\n', 'a :b')),
  'aliases along a chain of superclasses': numbered((n) => `class A${n + 1} < A${n}; alias a${n} b; end\n`),
  'wide characters': inClass(numbered((n) => `# 🎉\ndef é${n}; end\n`)),
  'blank lines after comments': halves(repeated('# a\n\n'), repeated(' \n')),
}
