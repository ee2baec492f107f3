import type { Project, ProjectFile } from '@rdoc-markup/project'

/** A file stays the same object until it changes, so a live preview reads only what was saved. */
const wordsByFile = new WeakMap<ProjectFile, ReadonlySet<string>>()

function wordsInCode(file: ProjectFile): ReadonlySet<string> {
  let words = wordsByFile.get(file)
  if (words) return words
  const { text, source } = file
  let code = ''
  let done = 0
  for (const { start, end } of source?.comments ?? []) {
    code += text.slice(done, start)
    done = end
  }
  words = new Set(source && (code + text.slice(done)).match(/\w+/g))
  wordsByFile.set(file, words)
  return words
}

/** The words in a project's code. A name among them may be defined in a way that no reader of source can see. */
export class Vocabulary {
  readonly #project: Project
  #all: Set<string> | undefined

  constructor(project: Project) {
    this.#project = project
  }

  has(word: string): boolean {
    if (!this.#all) {
      this.#all = new Set()
      for (const file of this.#project.files()) for (const each of wordsInCode(file)) this.#all.add(each)
    }
    return this.#all.has(word)
  }
}
