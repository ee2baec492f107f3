import { byPosition, type Warning } from '@rdoc-markup/markup'
import { type Model, type ProjectFile, problemsOf, readingOf, referencesIn, type ShownText } from '@rdoc-markup/project'
import { documentationIn, type SourceComment } from '@rdoc-markup/source'
import { Marks } from './marks.js'
import { withEditsInProse } from './only-prose.js'
import type { CheckerOptions, Passage, Rule } from './passage.js'
import { linkRule } from './rules/links.js'
import { markupRule } from './rules/markup.js'
import { nameRule } from './rules/names.js'
import { parameterRule } from './rules/parameters.js'
import { pluginRules } from './rules/plugins.js'
import { withoutEdits, withSafeEdits } from './safe-edits.js'
import { wrongFormat } from './wrong-format.js'

const RULES: Rule[] = [markupRule, linkRule, nameRule, parameterRule]

/** Which comments of a file are checked. By default they are those that the documentation shows. */
interface Scope {
  /** Adds those that are written as documentation and not shown, such as a private method's. Only their markup is checked. */
  withUnshown?: boolean
  /** Can leave some out. */
  isChecked?: (source: SourceComment | undefined) => boolean
}

export interface FileReport {
  /** In the order of the text. Only those that `--fix` would fix have edits. */
  warnings: Warning[]
  /** The same for each passage, without those about the whole file. */
  inPassages: Warning[][]
}

/** A comment that stands on several pages has the same mistake on each. */
function distinct(warnings: Warning[]): Warning[] {
  const byPlace = new Map(warnings.map((warning) => [`${warning.position?.start.offset} ${warning.message}`, warning]))
  return [...byPlace.values()]
}

/** Finds the mistakes in the files of one project. */
export class Checker {
  readonly #model: Model
  readonly #options: CheckerOptions
  readonly #rules: ReturnType<Rule>[]
  readonly #pluginRules: (file: ProjectFile) => Warning[]

  constructor(model: Model, options: CheckerOptions = {}) {
    this.#model = model
    this.#options = options
    this.#rules = RULES.map((rule) => rule(model, options))
    this.#pluginRules = pluginRules(model)
  }

  check(file: ProjectFile, { withUnshown = false, isChecked = () => true }: Scope = {}): FileReport {
    const passages = this.#passagesOf(file, withUnshown)
    const marks = new Marks(file, passages, this.#model.workspace.options.extensions)
    const isWanted = (warning: Warning): boolean =>
      !this.#options.ignore?.includes(warning.code) && !marks.silences(warning)
    const checked = passages.filter(({ source }) => isChecked(source))
    const found = checked.map((passage) => {
      const warnings = distinct(this.#rules.flatMap((rule) => rule(passage))).filter(isWanted)
      return withSafeEdits(withEditsInProse(warnings, passage), passage, this.#model.workspace)
    })
    const isRdoc = (_: unknown, index: number): boolean => checked[index]?.reading.format !== 'markdown'
    const cause = [wrongFormat(file, found.filter(isRdoc).flat()) ?? []].flat().filter(isWanted)
    const inPassages = cause.length > 0 ? found.filter((each, index) => !isRdoc(each, index)) : found
    const aboutFile = [...problemsOf(file), ...this.#pluginRules(file), ...(passages[0]?.isPlain ? [] : marks.warnings)]
    const warnings = [...aboutFile.filter(isWanted), ...cause, ...inPassages.flat()].sort(byPosition)
    const isFixable =
      file.obstacle === undefined && !file.source?.problems.length && file.saved?.decoded.isLossless !== false
    const unfixed = (warning: Warning): Warning =>
      warning.edits && file.obstacle !== undefined
        ? { ...withoutEdits(warning), fix: `${warning.fix}. This file is not fixed, because ${file.obstacle}` }
        : withoutEdits(warning)
    return { inPassages, warnings: isFixable ? warnings : warnings.map(unfixed) }
  }

  /** In the order of the text. */
  #passagesOf(file: ProjectFile, withUnshown: boolean): Passage[] {
    const shown = this.#model.siteMap.textsFrom(file)
    const written = new Set<unknown>(withUnshown && file.source ? documentationIn(file.text, file.source) : [])
    // A call that a macro documents has a text, and may have no comment.
    const ofTexts = [...shown].flatMap(([offset, [text]]) =>
      text && text.comment.source?.start === offset ? [text.comment.source] : [],
    )
    const sources = new Map([...ofTexts, ...(file.source?.comments ?? [])].map((source) => [source?.start, source]))
    return [...sources]
      .sort(([first = 0], [second = 0]) => first - second)
      .flatMap(([offset, source]) => {
        const texts = shown.get(offset) ?? (written.has(source) ? [] : undefined)
        return texts ? this.#read(file, source, texts) : []
      })
  }

  #read(file: ProjectFile, source: SourceComment | undefined, texts: readonly ShownText[]): Passage {
    const { comments, workspace } = this.#model
    const { context } = this.#options
    const linted = comments.mistakesIn(file, source)
    // The names in `attr_reader :a, :b` share a text, which is gone through once.
    const apart = texts.filter(
      ({ comment, host }, at) => comment !== texts[at - 1]?.comment || host !== texts[at - 1]?.host,
    )
    const references = apart.map((text) => ({
      ...referencesIn(this.#model, text, [file.shown, source?.start], text.owner.context ?? context),
      text,
    }))
    const isFragment = !file.source && (file.commentMarks !== undefined || context !== undefined)
    const isPlain = file.kind === 'plain' && file.reach !== 'named'
    const [reading, document] = [readingOf(workspace, file, source), comments.documentOf(file, source)]
    return { file, source, reading, document, texts, linted, references, isFragment, isPlain }
  }
}
