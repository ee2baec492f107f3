// A project's settings can name Markdown for all its comments at once, and so for those of files that a run leaves out.
import {
  type Found,
  type ProjectFile,
  RDOC_OPTIONS_FILE,
  SKIPPED_FOLDERS,
  Workspace,
  YARD_OPTIONS_FILE,
} from '@rdoc-markup/project'
import { isInside, join, nameOf } from '@rdoc-markup/project/disk'
import type { Context } from './context.js'
import type { Plan } from './plan.js'
import { findDifference } from './verify.js'

/** Which files of settings a run makes say Markdown. A `.yardopts` always must, and a `.rdoc_options` if that is asked. */
export class SettingsSwitch {
  /** By their absolute paths. Some may not exist yet. */
  readonly files = new Set<string>()
  readonly #workspace: Workspace
  readonly #setsMarkup: boolean
  readonly #subjects: ReadonlySet<string>
  readonly #folders = new Set<string>()

  constructor(workspace: Workspace, subjects: readonly ProjectFile[], setsMarkup: boolean) {
    this.#workspace = workspace
    this.#setsMarkup = setsMarkup
    this.#subjects = new Set(subjects.map(({ path }) => path))
    // The Rake task wins over the file that this would change.
    if (workspace.yard && /(?:markup|-m) rdoc/.test(workspace.yardUse.flags))
      throw new Error('The Rakefile gives YARD the markup rdoc. Move "--markup rdoc" to .yardopts, and run again')
    for (const file of subjects) {
      const folder = this.#folderOf(file)
      if (folder === undefined) continue
      this.#folders.add(folder)
      if (this.settingFor(file.path) === 'yard') this.files.add(join(folder, YARD_OPTIONS_FILE))
      // A `markup` there wins over that of `.yardopts`.
      if (setsMarkup || workspace.forFile(file.path).isFormatRdocs) this.files.add(join(folder, RDOC_OPTIONS_FILE))
    }
  }

  settingFor(path: string): Context['setting'] {
    if (this.#workspace.forFile(path).isYards) return 'yard'
    return this.#setsMarkup ? 'rdoc' : undefined
  }

  /** The first file in each folder that is not migrated, and that the new settings would have read otherwise. */
  obstacles(): Plan['errors'] {
    const { host, root, options } = this.#workspace
    // What `--exclude` keeps out of this run is still a part of the project.
    const whole = new Workspace(host, ['.'], {
      ...options,
      root,
      exclude: [],
      onWarning: undefined,
      onProgress: undefined,
    })
    return [...this.#folders].flatMap((folder) => {
      // RDoc 6 and YARD also document a library's own helpers for tests, as in `lib/shop/test`.
      const skipped = [...whole.checkout.walk(folder)]
        .filter(({ absolute }) => SKIPPED_FOLDERS.has(nameOf(absolute)) && !whole.excludes(absolute))
        .flatMap(({ absolute }) => (isInside(join(folder, 'lib'), absolute) ? absolute : []))
      const left = [folder, ...skipped]
        .flatMap((each) => whole.findBeside(whole.pathOf(each)))
        .filter((file) => this.#folderOf(file) === folder && !this.#subjects.has(file.path))
      const unread: Found[] = []
      const changed = whole.read(left, (file) => unread.push(file)).find((file) => this.#wouldChange(file)) ?? unread[0]
      if (!changed) return []
      const name = this.settingFor(changed.path) === 'yard' ? YARD_OPTIONS_FILE : RDOC_OPTIONS_FILE
      const [file, other, all] = [join(folder, name), changed.path, folder].map((path) => this.#workspace.shown(path))
      const advice = changed.obstacle
        ? `It cannot be migrated, because ${changed.obstacle}. Exclude it in ${name}`
        : `Migrate all of ${all} at once, and name any folder called test or spec that it is in`
      const message = `${file} names one markup for all comments, and ${other} is not among the files. ${advice}`
      return { file: file as string, error: new Error(message) }
    })
  }

  /** The folder whose settings are to change for this file's sake. */
  #folderOf({ path, kind }: Found): string | undefined {
    const isRdoc = (kind === 'ruby' || kind === 'c') && this.#workspace.formatOf(path) === 'rdoc'
    return isRdoc && this.settingFor(path) ? this.#workspace.forFile(path).home : undefined
  }

  #wouldChange({ source, ...file }: ProjectFile): boolean {
    if (!source) return false
    const read = this.#workspace.includeReader(file.path)
    const context = { workspace: this.#workspace, includes: { before: read, after: read } }
    const before = { ...file, source, format: 'rdoc' } as const
    return findDifference(before, { ...before, format: 'markdown' }, context) !== undefined
  }
}
