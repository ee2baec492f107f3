// Fails on an import that its package does not declare, that leads to a later folder or stage, or that closes a
// circle of packages or of files. Imports of types count too.
import { readdirSync, readFileSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { dirname, join, posix, relative } from 'node:path'
import { isDeepStrictEqual } from 'node:util'

const LAYERS = ['packages', 'toolkit', 'apps']
/** The folders of `toolkit/project/src`, in their order. The files beside them run the stages, and come last. */
const STAGES = ['disk', 'settings', 'files', 'comments', 'entries', 'texts', 'pages']
const PROJECT = 'toolkit/project/src/'
/** Its blocks hold blocks, so its files call each other. */
const RECURSIVE_PARSER = 'packages/markup/src/block/'
const IMPORT = /(?:\bfrom |^import |\b(?:import|require|url\)\.resolve)\()'((?:\.\.?\/|@?[a-z])[^'\s]*)'(?=\)|$)/gm

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'))
const root = readJson('package.json')
const packages = LAYERS.flatMap((parent, layer) =>
  readdirSync(parent).map((name) => ({
    layer,
    folder: `${parent}/${name}`,
    ...readJson(`${parent}/${name}/package.json`),
  })),
)
const byName = new Map(packages.map((each) => [each.name, each]))

/** A package, and all of ours that it depends on, however indirectly. */
function reachedFrom(start) {
  const names = new Set([start])
  for (const name of names) for (const next of Object.keys(byName.get(name)?.dependencies ?? {})) names.add(next)
  return names
}

function* dependencyFaults({ name, layer, dependencies = {} }) {
  for (const [dependency, range] of Object.entries(dependencies)) {
    if (byName.has(dependency)) {
      if (byName.get(dependency).layer > layer) yield `${name} depends on ${dependency}, which is in a later folder`
      if (reachedFrom(dependency).has(name)) yield `${name} and ${dependency} depend on each other`
    } else if (range !== (root.dependencies[dependency] ?? root.devDependencies[dependency])) {
      // npm reads only the root's manifest when it installs from git.
      yield `${name} depends on ${dependency} ${range}, which the root's package.json must list too`
    }
  }
}

/** What each file imports from its own package. */
const imports = new Map()

function* importFaults({ folder, dependencies = {} }) {
  const unused = new Set(Object.keys(dependencies))
  const files = readdirSync(join(folder, 'src'), { recursive: true }).filter((name) => name.endsWith('.ts'))
  for (const file of files.map((name) => posix.join(folder, 'src', name.replaceAll('\\', '/')))) {
    const own = []
    imports.set(file, own)
    for (const [, path] of readFileSync(file, 'utf8').matchAll(IMPORT)) {
      const name = /^(?:@[^/]+\/)?[^/]+/.exec(path)[0]
      unused.delete(name)
      unused.delete(`@types/${name}`)
      if (path.startsWith('.')) {
        own.push(posix.join(posix.dirname(file), path).replace(/\.js$/, '.ts'))
        if (relative(folder, join(dirname(file), path)).startsWith('..'))
          yield `${file} reaches out of its package to ${path}`
      } else if (!isBuiltin(path) && !(name in dependencies || `@types/${name}` in dependencies)) {
        yield `${file} imports ${name}, which its package does not declare`
      }
    }
  }
  for (const name of unused) yield `${folder} declares ${name}, and does not import it`
}

function stageOf(file) {
  const stage = STAGES.findIndex((name) => file.startsWith(`${PROJECT}${name}/`))
  return stage < 0 ? STAGES.length : stage
}

function* fileFaults() {
  for (const [file, own] of imports) {
    for (const other of file.startsWith(PROJECT) ? own : [])
      if (stageOf(other) > stageOf(file)) yield `${file} imports ${other}, which is of a later stage`
    const reached = new Set(own)
    for (const other of reached) for (const next of imports.get(other) ?? []) reached.add(next)
    if (reached.has(file) && !file.startsWith(RECURSIVE_PARSER)) yield `${file} is in a circle of imports`
  }
}

/** The compiler and the bundler find packages by these paths, so they must open what is exported and no more. */
function* pathFaults() {
  const exported = packages.flatMap(({ name, folder, exports = {} }) =>
    Object.entries(exports).map(([entry, file]) => [posix.join(name, entry), [`./${posix.join(folder, file)}`]]),
  )
  if (!isDeepStrictEqual(readJson('tsconfig.json').compilerOptions.paths, Object.fromEntries(exported)))
    yield "The paths in tsconfig.json are not the packages' exports"
}

const faults = [
  ...packages.flatMap((each) => [...dependencyFaults(each), ...importFaults(each)]),
  ...fileFaults(),
  ...pathFaults(),
]
for (const fault of faults) console.error(fault)
process.exitCode = faults.length > 0 ? 1 : 0
