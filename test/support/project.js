// Small projects for tests to read, check and migrate.
import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { convert, ToHtml, ToText } from 'rdoc-markup'
import { readProject } from 'rdoc-markup/project'
import { start } from './command.js'
import { folderWith } from './files.js'

export const MIGRATE = ['--to', 'markdown', '--write']
export const MARKER = '# :markup: markdown\n\n'
export const CART_SOURCE =
  '# Try\n#   x = 1\nclass Cart\n  LIMIT = 3\n  # Like #size.\n  def add; end\n  def size; end\nend\n'
export const WITH_MIXIN = { 'lib/a.rb': 'module M; def mixed; end; end\nclass A; include M; end' }

export const classWith = (comment) => `# ${comment}\nclass A; end\n`
export const inCart = (...lines) => `class Cart\n${lines.map((line) => `  ${line}`.trimEnd()).join('\n')}\nend\n`

export const readFiles = (files, paths = ['.'], options = {}) =>
  readProject(paths, { root: folderWith(files), ...options })

export const flat = (text) => text.replace(/\s+/g, ' ').trim()
export const htmlOf = (project, name) => convert(project.lookup(name).document, new ToHtml())
export const textOf = (project, name) => flat(convert(project.lookup(name).document, new ToText({ width: 200 })))

/** The text of each file below a folder, by its path. */
export function textsIn(folder) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => statSync(join(folder, name)).isFile())
  return Object.fromEntries(names.map((name) => [name.replaceAll('\\', '/'), readFileSync(join(folder, name), 'utf8')]))
}

/** Runs the command in a folder, or in a new one with these files, and also gives the files that it leaves. */
export async function runIn(args, files, context, env) {
  const cwd = typeof files === 'string' ? files : folderWith(files, context)
  return { ...(await start(args, { cwd, env })), cwd, files: textsIn(cwd) }
}
