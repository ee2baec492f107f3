// Users of ri keep their default flags in the variable `RI`, as in `RI="-f markdown --width 60 -d doc/ri"`.
import { parseArgs } from 'node:util'
import { type RiPlaces, STANDARD_PLACES } from '@rdoc-markup/node/ri-folders'
import type { Target } from './flags.js'

const RI_FORMATS: readonly Target[] = ['ansi', 'bs', 'markdown', 'rdoc']

/** What the variable asks for. The command's own flags win over it. */
export interface RiDefaults {
  places: RiPlaces
  target: Target | undefined
  width: number | undefined
  noPager: boolean
}

/** Flags that mean nothing here are passed over, because ri itself still reads them. */
export function riDefaults(variable = ''): RiDefaults {
  const { values } = parseArgs({
    args: variable.match(/\S+/g) ?? [],
    strict: false,
    options: {
      'doc-dir': { type: 'string', short: 'd', multiple: true },
      format: { type: 'string', short: 'f' },
      width: { type: 'string', short: 'w' },
      'no-pager': { type: 'boolean', short: 'T' },
    },
  })
  const width = Number(values.width)
  return {
    places: {
      folders: (values['doc-dir'] ?? []).flatMap((list) => String(list).split(',')),
      standard: STANDARD_PLACES.filter((name) => values[name] ?? !(values['no-standard-docs'] || values[`no-${name}`])),
    },
    target: RI_FORMATS.find((format) => format === values.format),
    width: Number.isInteger(width) && width > 0 ? width : undefined,
    noPager: values['no-pager'] === true,
  }
}
