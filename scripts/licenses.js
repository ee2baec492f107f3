import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

/** The notices of the packages that `inputs` come from, which bundles must carry. */
export function licensesOf(inputs) {
  const paths = inputs.map((path) => path.replaceAll('\\', '/'))
  const folders = new Set(paths.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []))
  const notices = [...folders].map((folder) => {
    const { name, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry))
    return `${name} (${license})\n\n${file ? readFileSync(join(folder, file), 'utf8') : ''}`
  })
  return notices.sort().join('\n----\n\n')
}
