import { checkReadOptions, loadProject, type Project, type ReadProjectOptions, Workspace } from '@rdoc-markup/project'
import { portable } from './disk.js'
import { nodeHost } from './host.js'

/**
 * Reads the documentation in Ruby, C and RBS files and in pages. `paths` are files and folders, from `options.root` or
 * else from the working folder. No code is run.
 */
export async function readProject(
  paths: readonly string[] = ['.'],
  options: ReadProjectOptions = {},
): Promise<Project> {
  checkReadOptions(paths, options)
  const { root, mainPage, pageDir, includePath } = options
  const ported = {
    root: root && portable(root),
    mainPage: mainPage && portable(mainPage),
    pageDir: pageDir && portable(pageDir),
    includePath: includePath?.map(portable),
  }
  return loadProject(new Workspace(nodeHost(), paths.map(portable), { ...options, ...ported }))
}
