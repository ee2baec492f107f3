// Names that lead nowhere.
import { faultOf, findTarget, type Mention, type Reference, resolveLoosely } from '@rdoc-markup/formatter/crossref'
import type { Warning } from '@rdoc-markup/markup'
import { isHistory, isRubys, type Model, originalOf } from '@rdoc-markup/project'
import type { Passage, Rule } from '../passage.js'
import { KnownNames } from './known-names.js'

/** Whether all the headings of a name are known. Ruby has more to say about a class that a project only adds to. */
function knowsHeadings({ project, files, comments: read }: Model, reference: Reference): boolean {
  const { comments = [] } = project.entryFor(reference) ?? {}
  if (comments.length === 0) return !isRubys(reference.name, project)
  return comments.every((comment) => read.includesOf(files.of(comment)).every(({ path }) => path !== undefined))
}

export const nameRule: Rule = (model, options) => {
  const { project, workspace } = model
  const names = new KnownNames(model)
  const { store } = options

  /** An `rdoc-ref:` asks for a link, so it is a mistake whenever the site would have none. */
  function judgeReference(
    mention: Mention,
    context: string | undefined,
    { file, isFragment }: Passage,
  ): Warning | undefined {
    const { name, reference } = mention
    const fault = faultOf(mention)
    if (!fault || reference) return fault
    if (name === '') return isFragment ? undefined : fault
    // Without a store, nothing says which names a loose text may mean.
    if (!store && (workspace.isLoose || file.commentMarks)) return undefined
    if (project.hides(name, context))
      return {
        ...fault,
        message: `rdoc-ref:${name} refers to something that is private or :nodoc:`,
        fix: 'Document it, or name it without a link',
      }
    return { ...fault, fix: names.suggestion(name, context) ?? fault.fix }
  }

  /** Braces ask for a link too, but around a plain word they are as often text. `(see …)` may copy what is hidden. */
  function judgeBraced(mention: Mention, context: string | undefined, { file }: Passage): Warning | undefined {
    const { name, reference, position } = mention
    if (reference || (!store && (workspace.isLoose || file.commentMarks))) return undefined
    const typed = file.text.slice(position?.start.offset, position?.end.offset)
    // What a macro has made is not typed here at all.
    const isLink = typed.startsWith('{') || !/\bsee\s/.test(typed)
    const isHidden = resolveLoosely(name, project.everything, context) !== undefined
    if (isLink ? /^[a-z_]/.test(name) || (!file.source && isHistory(file.path)) : isHidden) return undefined
    const fault = { code: 'unresolved-reference', position } as const
    const shown = isLink ? `{${name}}` : `(see ${name})`
    if (isHidden)
      return {
        ...fault,
        message: `${shown} refers to something that is not shown`,
        fix: 'Document it, or name it without a link',
      }
    const [meant, other] = names.nearNames(name, context)
    const at = (position?.start.offset ?? 0) + typed.indexOf(name)
    const isSafe =
      meant !== undefined && other === undefined && typed.includes(name) && names.isSurelyMissing(name, context)
    return {
      ...fault,
      message: `${shown} refers to nothing that is known`,
      fix: names.suggestion(name, context) ?? 'Check the spelling, or give the full name',
      edits: isSafe ? [{ position: originalOf(file).span(at, at + name.length), text: meant }] : undefined,
    }
  }

  /** Other text names much that is outside the project, or is only an example. */
  function judgeWord(mention: Mention, context: string | undefined, { file, isPlain }: Passage): Warning | undefined {
    const { name, reference, position } = mention
    if (isPlain) return undefined
    if (reference)
      return mention.heading !== undefined && knowsHeadings(model, reference) ? faultOf(mention) : undefined
    if ((!file.source && isHistory(file.path)) || !names.isSurelyMissing(name, context)) return undefined
    const fix = names.suggestion(name, context) ?? 'Check the spelling, and whether it has moved'
    return { code: 'unresolved-reference', message: `${name} is not defined in this project`, fix, position }
  }

  const judges = {
    reference: judgeReference,
    braced: judgeBraced,
    text: judgeWord,
    code: judgeWord,
    type: () => undefined,
  }

  return (passage) =>
    passage.references.flatMap(({ mentions, text }) =>
      mentions.flatMap((mention) => {
        const context = mention.origin?.context ?? text.owner.context ?? options.context
        const elsewhere =
          store && !mention.reference ? findTarget(mention.typed, mention.form, store, { context }) : undefined
        if (elsewhere?.reference) return faultOf({ ...mention, ...elsewhere }) ?? []
        return judges[mention.form](mention, context, passage) ?? []
      }),
    )
}
