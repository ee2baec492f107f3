import { pipelinesFor } from '../../support/source.js'
import { halves, nested, numbered, repeated } from '../families.js'

export const pipelines = pipelinesFor('a.c')

export const families = {
  'a chain of parameters': numbered(
    (n) => `void f${n}(VALUE k) { rb_define_const(k, "A", 1); f${n + 1}(k); f${n + 1}(k); f1(k); }\n`,
  ),
  'a chain of assignments': (size) =>
    `void f() { a1 = rb_path2class("A"); ${numbered((n) => `a${n + 1} = a${n}; rb_define_const(a${n}, "B", 1);\n`)(size)}}`,
  'unclosed comments': repeated('/* '),
  'unclosed strings': repeated('"\\'),
  'unclosed calls': repeated('rb_define_method(a, '),
  'nested calls': nested('rb_define_const(rb_cObject, "A", ', ')'),
  'nested functions': (size) => numbered((n) => `VALUE f${n}(a) {`)(size),
  'nested look-ups': nested('rb_singleton_class(', ')'),
  'a long type': repeated('static ', '', 'VALUE f() {}'),
  'a chain of variables': numbered((n) => `v${n} = rb_define_module_under(v${n + 1}, "A");\n`),
  'a circle of macros': numbered(
    (n) => `#define f${n} f${n + 1}\n#define f${n + 1} f1\nrb_define_global_function("a${n}", f1, 0);\n`,
  ),
  'many names for one function': halves(
    repeated('VALUE a, ', 'VALUE f(', 'VALUE z) {}\n'),
    numbered((n) => `rb_define_global_function("a${n}", f, 1);\n`),
  ),
  'many addresses in a comment': (size) => `/*\n${numbered((n) => ` * Document-method: a${n}\n`)(size)} */`,
  'colons before a constant': repeated('\\: ', '/* ', '*/\nrb_define_global_const("A", 1);'),
}
