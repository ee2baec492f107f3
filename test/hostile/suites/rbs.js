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
}
