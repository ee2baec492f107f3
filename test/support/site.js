import { readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { fileURLToPath } from 'node:url'
import { readProject } from 'rdoc-markup/project'
import { writeSite } from 'rdoc-markup/site'
import { folderWith } from './files.js'
import { elementsOf } from './html.js'

export const SAMPLE = fileURLToPath(new URL('../../examples/larder', import.meta.url))

const attributeOf = (element, wanted) => element.attrs.find(({ name }) => name === wanted)?.value

/** Writes the site of a folder, or of a new one with these files. */
export async function siteOf(source, { reading, out = folderWith(), ...options } = {}) {
  const root = typeof source === 'string' ? source : folderWith(source)
  const warnings = []
  const project = await readProject(['.'], { root, ...reading })
  const written = await writeSite(project, out, { ...options, onWarning: (warning) => warnings.push(warning) })
  const read = (path) => readFileSync(join(out, path), 'utf8')
  const parsed = new Map()
  const valuesOf = (path, name) => {
    if (!parsed.has(path)) parsed.set(path, elementsOf(read(path)))
    return parsed.get(path).flatMap((element) => attributeOf(element, name) ?? [])
  }
  return { ...written, root, out, warnings, read, valuesOf }
}

/** The links and sources in a site's HTML that lead to no file, or to no id in it. */
export function deadLinks({ files, valuesOf }) {
  const pages = files.filter((path) => path.endsWith('.html'))
  const ids = new Map(pages.map((page) => [page, valuesOf(page, 'id')]))
  return pages.flatMap((page) =>
    [...valuesOf(page, 'href'), ...valuesOf(page, 'src')].filter((url) => {
      const [path, id] = url.split('#').map(decodeURIComponent)
      const file = path ? posix.join(posix.dirname(page), path) : page
      return !/^(?:https|data):/.test(url) && !(files.includes(file) && (!id || ids.get(file).includes(id)))
    }),
  )
}
