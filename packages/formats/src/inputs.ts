import type { Format, Reader, Readers } from '@rdoc-markup/markup'
import { readRd } from './rd/index.js'
import { readTomDoc } from './tomdoc/index.js'

interface Input {
  title: string
  /** In lower case. The first is the one that new files get. */
  endings: readonly [string, ...string[]]
  /** RDoc's reader is part of `markup`. Markdown's is heavy, so only `all-readers.ts` adds it. */
  reader?: Reader
}

/** The formats that can be read. `outputs.ts` has the other half of the table, which small bundles leave out. */
export const INPUTS = {
  rdoc: { title: 'RDoc', endings: ['.rdoc'] },
  markdown: { title: 'Markdown', endings: ['.md', '.markdown', '.mkd', '.mdown'] },
  tomdoc: { title: 'TomDoc', endings: ['.tomdoc'], reader: readTomDoc },
  rd: { title: 'RD', endings: ['.rd'], reader: readRd },
} as const satisfies Record<Format, Input>

export const LIGHT_READERS: Readers = Object.fromEntries(
  Object.entries<Input>(INPUTS).flatMap(([name, { reader }]) => (reader ? [[name, reader]] : [])),
)

/** The row of `table` that the ending of `path` names, in any letter case. */
export function rowOfPath<Name extends string>(
  table: Record<Name, { endings: readonly string[] }>,
  path: string,
): Name | undefined {
  const ending = /(?<=[^/\\])\.[^./\\]+$/.exec(path)?.[0].toLowerCase() ?? ''
  return (Object.keys(table) as Name[]).find((name) => table[name].endings.includes(ending))
}

export function formatOfPath(path: string): Format | undefined {
  return rowOfPath(INPUTS, path)
}
