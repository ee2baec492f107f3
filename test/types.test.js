// The types that a user's TypeScript gets.
import { spawnSync } from 'node:child_process'
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { expect, test } from 'vitest'
import { folderWith } from './support/files.js'

/** What TypeScript says of a user's program. */
function typeErrorsIn(program) {
  const cwd = folderWith({ 'a.mts': program })
  mkdirSync(join(cwd, 'node_modules'))
  symlinkSync(resolve('.'), join(cwd, 'node_modules/rdoc-markup'))
  const flags = '--noEmit --strict --skipLibCheck --target es2022 --module nodenext a.mts'.split(' ')
  const { stdout, status } = spawnSync(resolve('node_modules/.bin/tsc'), flags, { cwd, encoding: 'utf8' })
  return { stdout, status }
}

test('each kind of node has an exported type, and the unions hold just those', () => {
  const page = readFileSync('docs/tree.md', 'utf8').split('A `link` and an `image` also')[0]
  const [blocks, inlines] = page
    .split(/^## /m)
    .slice(2)
    .map((section) => section.match(/(?<=^\| `)\w+/gm))
  const parts = ['listItem', 'label', 'tableRow', 'tableCell']
  const named = (type) => `lib.${type[0].toUpperCase()}${type.slice(1)}`
  const holds = (union, types) =>
    `({ ${types.map((type) => `${type}: 0`)} }) satisfies Record<lib.${union}['type'], 0>;`
  const all = ['document', ...blocks, ...inlines]
  const program = [
    "import type * as lib from 'rdoc-markup';",
    ...all.map((type) => `(node: ${named(type)}): '${type}' => node.type;`),
    holds(
      'Block',
      blocks.filter((type) => !parts.includes(type)),
    ),
    holds('Inline', inlines),
    holds('Content', [...blocks, ...inlines]),
    holds('Node', all),
  ]
  expect(typeErrorsIn(program.join('\n'))).toEqual({ stdout: '', status: 0 })
})

test('TypeScript names the methods that a formatter lacks, and takes one whose parts are no strings', () => {
  const { stdout } = typeErrorsIn(`import { convert, Formatter } from 'rdoc-markup'
    declare abstract class Most extends Formatter {
      ${'document paragraph heading verbatim blockQuote list listItem label table tableRow tableCell htmlBlock footnote text strong emphasis strike code link image htmlInline footnoteReference'.replace(/\w+/g, '$&(): string;')}
    }
    class Lacking extends Most {}
    declare const counter: Formatter<number[], number>
    convert('a', counter) satisfies number`)
  expect(stdout.trim().split('\n')).toEqual([expect.stringMatching(/'Lacking'.*: 'rule', 'lineBreak'\.$/)])
})
