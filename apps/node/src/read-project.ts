import {
  expectOneOf,
  expectOptional,
  expectType,
  FORMATS,
  warnOfMisspeltOptions,
  wrongArgument,
} from '@rdoc-markup/markup'
import { loadModel, type Project, type ProjectOptions, VISIBILITIES, Workspace } from '@rdoc-markup/project'
import { portable } from './disk.js'
import { nodeHost } from './host.js'
import { loadPlugins, type Plugin } from './plugins.js'

/** The options of `readProject`. */
export interface ReadProjectOptions extends ProjectOptions {
  /** Each is the path or the URL of a plugin's module, or the function that such a module exports. They are run as code. */
  plugins?: readonly (string | URL | Plugin)[] | undefined
}

const TEXTS = ['root', 'encoding', 'title', 'mainPage', 'pageDir', 'webcvs', 'outputFolder', 'canonicalRoot'] as const
const FUNCTIONS = ['onWarning', 'onProgress'] as const
const LISTS = ['exclude', 'includePath', 'excludedWords', 'staticPaths', 'stylesheets', 'plugins'] as const
const SWITCHES = ['showHash', 'hyperlinkAll', 'lenient', 'directives', 'tags', 'embedMixins'] as const
const OTHERS = ['format', 'visibility', 'tabWidth', 'limits', 'markup', 'footer', 'readAs']

function checkReadOptions(paths: readonly string[], options: ReadProjectOptions): void {
  if (!Array.isArray(paths) || paths.some((path) => typeof path !== 'string'))
    throw wrongArgument('paths', 'an array of files and folders', paths)
  expectType('options', options, 'object')
  const { format, visibility } = options
  if (typeof options.directives === 'object')
    throw new TypeError('options.directives must be a boolean. Add a directive with options.plugins')
  if (format !== undefined) expectOneOf('options.format', format, FORMATS)
  if (visibility !== undefined) expectOneOf('options.visibility', visibility, VISIBILITIES)
  if (options.readAs !== undefined) expectOneOf('options.readAs', options.readAs, ['rdoc', 'yard'])
  expectOptional('options.footer', options.footer, 'object')
  for (const name of TEXTS) expectOptional(`options.${name}`, options[name], 'string')
  for (const name of FUNCTIONS) expectOptional(`options.${name}`, options[name], 'function')
  for (const name of SWITCHES) expectOptional(`options.${name}`, options[name], 'boolean')
  for (const name of LISTS)
    if (!Array.isArray(options[name] ?? [])) throw wrongArgument(`options.${name}`, 'an array', options[name])
  warnOfMisspeltOptions(options, [...TEXTS, ...FUNCTIONS, ...LISTS, ...SWITCHES, ...OTHERS], (warning) =>
    options.onWarning?.({ ...warning, file: '.' }),
  )
}

/**
 * Reads the documentation in Ruby, C and RBS files and in pages. `paths` are files and folders, from `options.root` or
 * else from the working folder. None of their code is run.
 */
export async function readProject(
  paths: readonly string[] = ['.'],
  options: ReadProjectOptions = {},
): Promise<Project> {
  checkReadOptions(paths, options)
  const { root, mainPage, pageDir, includePath, plugins } = options
  const ported = {
    root: root && portable(root),
    mainPage: mainPage && portable(mainPage),
    pageDir: pageDir && portable(pageDir),
    includePath: includePath?.map(portable),
    extensions: plugins && (await loadPlugins(plugins)),
  }
  return loadModel(new Workspace(nodeHost(), paths.map(portable), { ...options, ...ported })).project
}
