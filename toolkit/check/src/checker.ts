import { byPosition, type Warning } from '@rdoc-markup/markup'
import {
  type Comment,
  type Project,
  type ProjectFile,
  problemsOf,
  referencesIn,
  type ShownText,
} from '@rdoc-markup/project'
import { documentationIn } from '@rdoc-markup/source'
import { Marks } from './marks.js'
import { withEditsInProse } from './only-prose.js'
import type { CheckerOptions, Passage, Rule } from './passage.js'
import { linkRule } from './rules/links.js'
import { markupRule } from './rules/markup.js'
import { nameRule } from './rules/names.js'
import { parameterRule } from './rules/parameters.js'
import { withoutEdits, withSafeEdits } from './safe-edits.js'
import { wrongFormat } from './wrong-format.js'

const RULES: Rule[] = [markupRule, linkRule, nameRule, parameterRule]

/** A passage with its mistakes. */
export interface Reading {
  passage: Passage
  warnings: Warning[]
}

/** Which comments of a file are checked. By default they are those that the documentation shows. */
interface Scope {
  /** Adds those that are written as documentation and not shown, such as a private method's. Only their markup is checked. */
  withUnshown?: boolean
  /** Can leave some out. */
  isChecked?: (comment: Comment) => boolean
}

export interface FileReport {
  /** In the order of the text. Only those that `--fix` would fix have edits. */
  warnings: Warning[]
  readings: Reading[]
}

/** A comment that stands on several pages has the same mistake on each. */
function distinct(warnings: Warning[]): Warning[] {
  if (warnings.length < 2) return warnings
  return [
    ...new Map(warnings.map((warning) => [`${warning.position?.start.offset} ${warning.message}`, warning])).values(),
  ]
}

/** Finds the mistakes in the files of one project. */
export class Checker {
  readonly #project: Project
  readonly #options: CheckerOptions
  readonly #rules: ReturnType<Rule>[]

  constructor(project: Project, options: CheckerOptions = {}) {
    this.#project = project
    this.#options = options
    this.#rules = RULES.map((rule) => rule(project, options))
  }

  check(file: ProjectFile, { withUnshown = false, isChecked = () => true }: Scope = {}): FileReport {
    const passages = this.#passagesOf(file, withUnshown)
    const marks = new Marks(file, this.#project.comments.textOf(file), passages)
    const isWanted = (warning: Warning): boolean =>
      !this.#options.ignore?.includes(warning.code) && !marks.silences(warning)
    const readings = passages
      .filter(({ comment }) => isChecked(comment))
      .map((passage) => {
        const warnings = distinct(this.#rules.flatMap((rule) => rule(passage))).filter(isWanted)
        return { passage, warnings: withSafeEdits(withEditsInProse(warnings, passage), passage, this.#project) }
      })
    const isPlain = passages[0]?.isPlain
    const aboutFile = [...problemsOf(file), ...(isPlain ? [] : marks.warnings)].filter(isWanted)
    const asRdoc = readings.filter(({ passage }) => passage.comment.format !== 'markdown')
    const cause = wrongFormat(
      file,
      asRdoc.flatMap(({ warnings }) => warnings),
    )
    if (cause && isWanted(cause)) {
      aboutFile.push(cause)
      for (const reading of asRdoc) reading.warnings = []
    }
    const warnings = aboutFile.concat(readings.flatMap((reading) => reading.warnings)).sort(byPosition)
    const isFixable =
      file.obstacle === undefined && !file.source?.problems.length && file.saved?.decoded.isLossless !== false
    const unfixed = (warning: Warning): Warning =>
      warning.edits && file.obstacle !== undefined
        ? { ...withoutEdits(warning), fix: `${warning.fix}. This file is not fixed, because ${file.obstacle}` }
        : withoutEdits(warning)
    return { readings, warnings: isFixable ? warnings : warnings.map(unfixed) }
  }

  /** In the order of the text. */
  #passagesOf(file: ProjectFile, withUnshown: boolean): Passage[] {
    const { comments, siteMap } = this.#project
    const written = new Set<unknown>(withUnshown && file.source ? documentationIn(file.text, file.source) : [])
    return (file.source?.comments ?? [undefined]).flatMap((source) => {
      const comment = comments.of(file, source)
      const texts = siteMap.texts().get(comment) ?? (written.has(source) ? [] : undefined)
      return texts ? this.#read(file, comment, texts) : []
    })
  }

  #read(file: ProjectFile, comment: Comment, texts: readonly ShownText[]): Passage {
    const { context } = this.#options
    const linted: Warning[] = []
    const document = comment.check((warning) => linted.push(warning))
    const references = [...new Map(texts.map((text) => [text.host, text])).values()].map((text) => ({
      ...referencesIn(this.#project, text, document, text.owner.context ?? context),
      text,
    }))
    const isFragment = !file.source && (file.commentMarks !== undefined || context !== undefined)
    return {
      file,
      comment,
      reading: this.#project.comments.readingOf(file, comment.source),
      document,
      texts,
      linted,
      references,
      isFragment,
      isPlain: file.kind === 'plain' && file.reach !== 'named',
    }
  }
}
