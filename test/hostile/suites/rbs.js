import { pipelinesFor } from '../../support/source.js'
import { nested, numbered, repeated } from '../families.js'

export const pipelines = pipelinesFor('a.rbs')

export const families = {
  'nested declarations': repeated('module ::A\ninclude B\n'),
  'nested types': (size) => `A: ${nested('[', ']')(size)}`,
  'unclosed brackets': numbered((n) => `def a${n}: (\n`),
  'unclosed quotes': repeated('"\\', 'def a: '),
  'unclosed annotations': repeated('%a{'),
  overloads: repeated('| () -> void\n', 'def a: () -> void\n'),
  'type parameters': repeated('] ', 'class A['),
  'stray ends': repeated('end\n'),
  'declarations on one line': (size) =>
    `${repeated('class A def a: () -> A end ')(size / 2)}# ${'a '.repeat(size / 4)}`,
  'keywords without names': repeated('def attr_reader a ( alias class type '),
  'variables that are never closed': repeated('attr_reader a ('),
  'unclosed backticks': repeated('def ` `a\n'),
  'a type that never ends': repeated('^() ->\n', 'def a: '),
  'a long path': repeated('::A', 'B: '),
  'self types': repeated('A, ', 'module A : '),
  'methods of both kinds': numbered((n) => `# a\ndef self?.a${n}: () -> A\n`),
  'unclosed headers': (size) => `${repeated('# <!--\n#   rdoc-file=a.c\n')(size)}class A end`,
  headers: (size) => `${repeated('# <!-- rdoc-file=a.c -->\n# a\n')(size)}class A end`,
  'repeated comments': repeated('# a\nclass A end\n'),
}
