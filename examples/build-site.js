// Builds the site of the sample project in `larder`: node examples/build-site.js [FOLDER]
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { readProject } from 'rdoc-markup/project'
import { writeSite } from 'rdoc-markup/site'

const root = fileURLToPath(new URL('larder', import.meta.url))
const outDir = resolve(process.argv[2] ?? 'larder-site')
const onWarning = ({ file, message }) => console.warn(`${file}: ${message}`)

const project = await readProject(['.'], { root, onWarning })
const { files } = await writeSite(project, outDir, { onWarning })
console.log(`Wrote ${files.length} files. Open ${join(outDir, 'index.html')}`)
