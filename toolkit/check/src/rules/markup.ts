// The reader's own warnings. It reads a paragraph with any lines that are hidden inside it, and knows no other file.
import { isShown } from '@rdoc-markup/markup'
import type { Model } from '@rdoc-markup/project'
import { nameOf } from '@rdoc-markup/project/disk'
import { linesOf, type Rule } from '../passage.js'

/** These are about lines that are not shown. */
const ABOUT_DIRECTIVES = new Set(['hidden-to-end', 'unknown-markup', 'unreadable-text'])
const ABOUT_TAGS = new Set(['unknown-tag', 'unclosed-types'])

/** Where the project has a page that an `:include:` did not find. */
function includeAdvice({ project, files }: Model): (name: string | null | undefined) => string | undefined {
  const byFileName = new Map(project.pages().map((page) => [nameOf(page.file), files.of(page).path]))
  return (name) => {
    const file = name ? byFileName.get(nameOf(name)) : undefined
    if (!name || !file?.endsWith(`/${name}`)) return undefined
    return `If ${file} is meant, add ${file.slice(0, -name.length - 1)} to the include path`
  }
}

export const markupRule: Rule = (model) => {
  const adviceFor = includeAdvice(model)
  return (passage) => {
    const { linted, isPlain } = passage
    if (linted.length === 0 || isPlain) return []
    // In a markup that we do not know, only the tags can be judged.
    if (passage.source && model.workspace.forFile(passage.file.path).isFormatUnknown)
      return linted.filter(({ code }) => ABOUT_TAGS.has(code))
    const lines = linesOf(passage)
    // What stands in a fence is an example, though RDoc reads it as prose. The whole text may be meant as Markdown.
    const hasFence = linted.some(({ code }) => code === 'markdown-fence')
    return linted.flatMap((warning) => {
      const { code, position } = warning
      const line = position && lines.get(position.start.line)
      if (code === 'include-failed' && model.workspace.options.directives === false) return []
      if (code === 'include-failed') return { ...warning, fix: adviceFor(line?.directive?.value) ?? warning.fix }
      // The rule for links sees the whole page.
      if (code === 'missing-anchor' || (line && !isShown(line) && !ABOUT_DIRECTIVES.has(code))) return []
      return hasFence ? { ...warning, edits: undefined } : warning
    })
  }
}
