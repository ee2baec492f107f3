// esbuild plugins that leave out of the browser bundles what is never used there, or say it in fewer bytes.
import { readFileSync } from 'node:fs'
import { characterEntities } from 'character-entities'

/** Puts `contents` in place of each import that matches `filter` and comes from a matching file. */
function replacing(name, filter, importerFilter, contents) {
  return {
    name,
    setup(build) {
      build.onResolve({ filter }, ({ importer }) =>
        importerFilter.test(importer) ? { path: name, namespace: name } : undefined,
      )
      build.onLoad({ filter: /./, namespace: name }, () => ({ contents }))
    },
  }
}

/** Ruby's grammar imports a megabyte of others for its heredocs, which the highlighter leaves out anyway. */
export const rubyAlone = replacing('ruby-alone', /^\.\//, /langs[\\/]dist[\\/]ruby\.mjs$/, 'export default []')

/** No `style` attribute is allowed in raw HTML, so the sanitiser never filters CSS. */
export const noCssFilter = replacing(
  'no-css-filter',
  /^cssfilter$/,
  /xss/,
  'export class FilterCSS {}; export const getDefaultWhiteList = () => ({})',
)

/** The same table in order of code point, as `step names [second code point]`, which gzips to two thirds. */
function packedEntities() {
  const names = new Map()
  for (const [name, value] of Object.entries(characterEntities)) names.set(value, [...(names.get(value) ?? []), name])
  let previous = 0
  const rows = [...names]
    .sort(([a], [b]) => a.codePointAt(0) - b.codePointAt(0))
    .map(([value, list]) => {
      const [first, ...rest] = Array.from(value, (character) => character.codePointAt(0))
      const step = first - previous
      previous = first
      return `${step === 1 ? '' : step}${list.join(',')}${rest.map((code) => `+${code}`).join('')}`
    })
  return `export const characterEntities = {}
    let code = 0
    for (const [, step, names, second] of ${JSON.stringify(rows.join(' '))}.matchAll(/(\\d*)([\\w,]+)\\+?(\\d*)/g)) {
      code += step === '' ? 1 : Number(step)
      for (const name of names.split(',')) characterEntities[name] = String.fromCodePoint(code, ...(second ? [second] : []))
    }`
}

export const smallEntities = replacing('small-entities', /^character-entities$/, /./, packedEntities())

/** Changes one file of a dependency. It fails once the file no longer has what is to be cut. */
function cutting(name, filter, pattern, replacement) {
  return {
    name,
    setup(build) {
      build.onLoad({ filter }, ({ path }) => {
        const source = readFileSync(path, 'utf8')
        if (!pattern.test(source)) throw new Error(`${path} no longer matches ${pattern}`)
        return { contents: source.replace(pattern, replacement) }
      })
    },
  }
}

/** We bring our own allow-list. */
export const noDefaultAllowList = cutting(
  'no-default-allow-list',
  /xss[\\/]lib[\\/]default\.js$/,
  /(?<=function getDefaultWhiteList\(\) )\{.*?\n\}/s,
  '{ return {} }',
)

/** Characters of ambiguous width always count as narrow here, so their table is never read. */
export const noAmbiguousWidths = cutting(
  'no-ambiguous-widths',
  /get-east-asian-width[\\/]index\.js$/,
  /\(ambiguousAsWide && isAmbiguous\(codePoint\)\)/,
  'false',
)
