// What is checked: the documentation in one file, whether that is a project's or stands alone.
import { formatOfPath, parse } from '@rdoc-markup/formats'
import type { Document, Format, ParseOptions, WarningHandler } from '@rdoc-markup/markup'
import { nodePrism } from '@rdoc-markup/node/prism'
import { type Comment, type Entry, type Project, type ProjectFile, projectFile } from '@rdoc-markup/project'
import type { SourceComment, SourceFile } from '@rdoc-markup/source'

/** One comment, or a whole page. */
export interface Passage {
  /** Its place in a source file. */
  source: SourceComment | undefined
  /** How its lines are told apart. */
  options: Pick<ParseOptions, 'comment' | 'directives' | 'tabWidth'> & { format: Format }
  /** What it documents. */
  entry: Entry | undefined
  /** Its positions, and those of its warnings, point into the file. */
  read(onWarning: WarningHandler): Document
}

export interface CheckedFile {
  /** From the root. Standard input has none. */
  path: string | undefined
  text: string
  source?: SourceFile | undefined
  passages: Passage[]
  /** The same passages, read from a changed text. It gives nothing if the file no longer has the same comments. */
  withText(text: string): Promise<CheckedFile | undefined>
}

/** A comment that is shown, and the entry that shows it. */
type Shown = [comment: Comment, entry: Entry]

function passageOf(project: Project, file: ProjectFile, [{ source, format, check }, entry]: Shown): Passage {
  const comment = source && (file.source?.language === 'c' ? 'c' : 'ruby')
  return { source, options: { format, comment, tabWidth: project.settings.tabWidth }, entry, read: check }
}

function documentedFile(project: Project, file: ProjectFile, shown: readonly Shown[]): CheckedFile {
  return {
    ...file,
    passages: shown.map((each) => passageOf(project, file, each)),
    async withText(text) {
      const changed = projectFile(file.path, text, file.source?.language === 'ruby' ? await nodePrism() : undefined)
      const [before = [], after = []] = [file.source?.comments, changed.source?.comments]
      if (before.length !== after.length) return undefined
      const successors = new Map(before.map(({ start }, index) => [start, after[index]]))
      const moved = shown.map(
        ([{ source }, entry]): Shown => [project.commentOf(changed, source && successors.get(source.start)), entry],
      )
      return documentedFile(project, changed, moved)
    },
  }
}

/**
 * Each file of a project, with the comments that its documentation shows. A comment that is shown twice comes once.
 * Plain text such as a licence was not written as markup, and counts only if it is among `named`.
 */
export function checkedFiles(project: Project, named?: ReadonlySet<string>): (CheckedFile & { path: string })[] {
  const files = project.files().filter(({ path, source }) => source || formatOfPath(path) || named?.has(path))
  const byFile = new Map(files.map((file) => [file.path, { file, shown: new Map<number, Shown>() }]))
  const add = (comments: readonly Comment[], entry: Entry): void => {
    for (const comment of comments) byFile.get(comment.file)?.shown.set(comment.source?.start ?? 0, [comment, entry])
  }
  for (const entry of project.entries()) add(entry.comments, entry)
  for (const module of project.modules()) for (const { comments } of module.sections) add(comments, module)
  return Array.from(byFile.values(), ({ file, shown }) => {
    const inOrder = [...shown.values()].sort(([first], [second]) => first.line - second.line)
    return { ...documentedFile(project, file, inOrder), path: file.path }
  })
}

/** A file, or standard input, that is read as one text. `read` stands in for `parse`. */
export function textFile(
  path: string | undefined,
  text: string,
  options: ParseOptions & { format: Format },
  read: typeof parse = parse,
): CheckedFile {
  const passage: Passage = {
    source: undefined,
    entry: undefined,
    options,
    read: (onWarning) => read(text, { ...options, onWarning }),
  }
  return { path, text, passages: [passage], withText: async (changed) => textFile(path, changed, options, read) }
}
