// The index of the Markdown pages, as llmstxt.org lays it out: a title, a summary, and one line for each link.
import { createDocument, type Inline } from '@rdoc-markup/markup'
import { type Entry, pathOf } from '@rdoc-markup/project'
import { literal, paragraph } from '@rdoc-markup/store'
import { ToMarkdown } from '@rdoc-markup/to-markdown'
import { markdownPath, type Site } from '../site.js'

export async function llmsTxtOf(site: Site): Promise<string> {
  const formatter = new ToMarkdown()
  const line = (...inlines: Inline[]): string => formatter.convert(createDocument([paragraph(...inlines)])).trim()
  const itemOf = (entry: Entry, name: string): string => {
    const url = site.publicUrlOf(markdownPath(pathOf(entry)))
    const summary = site.summaryOf(entry)
    const link: Inline = { type: 'link', url, children: [literal(name)] }
    return `- ${line(link, ...(summary ? [literal(`: ${summary}`)] : []))}`
  }
  const lists = (await site.contents()).map(
    ({ title, entries, nameOf }) => `## ${title}\n\n${entries.map((entry) => itemOf(entry, nameOf(entry))).join('\n')}`,
  )
  const summary = site.project.mainPage && site.summaryOf(site.project.mainPage)
  const parts = [
    `# ${line(literal((await site.title()).replace(/\s+/g, ' ')))}`,
    ...(summary ? [`> ${line(literal(summary))}`] : []),
    ...lists,
  ]
  return `${parts.join('\n\n')}\n`
}
