// Compiled against the installed package, as a user's program would be.
import {
  convert,
  type Document,
  parse,
  type TableOfContentsEntry,
  ToAnsi,
  ToHtml,
  ToMarkdown,
  ToTableOfContents,
  type Verbatim,
} from 'rdoc-markup'
import { convert as convertCore } from 'rdoc-markup/core'
import { createHighlighter } from 'rdoc-markup/highlight'
import { loadRi, type RiStore, readDocument } from 'rdoc-markup/node'
import { type Project, readProject } from 'rdoc-markup/project'
import { rewrite } from 'rdoc-markup/rewrite'
import { writeSite } from 'rdoc-markup/site'
import { rdocParse, rdocRehype, rdocRemark, rdocStringify, remarkRdoc } from 'rdoc-markup/unified'
import { unified } from 'unified'

class Boxed extends ToHtml {
  override verbatim(node: Verbatim): string {
    return `<figure>${super.verbatim(node)}</figure>`
  }
}

const document: Document = parse('= a\n\n  b = 1')
const contents: TableOfContentsEntry[] = convert(document, new ToTableOfContents())
const highlighter = await createHighlighter({ langs: ['ruby'] })
const markdown = unified().use(rdocParse).use(rdocRemark)
const mdast: 'root' = markdown.runSync(markdown.parse('a')).type
const hast: 'root' = unified().use(rdocRehype).runSync(document).type
const rdoc: string = markdown().use(remarkRdoc).use(rdocStringify).stringify(document)
const project: Project = await readProject(['.'], { root: 'node_modules/rdoc-markup/examples/larder' })
const site = await writeSite(project, 'site')

export const files: [(folder: string) => RiStore, (path: string) => Document] = [loadRi, readDocument]
// @ts-expect-error: the types are real ones, not `any`
export const wrong = (): number => convert('a', new ToAnsi({ width: 1 }))

const outputs = [
  convertCore(document, new Boxed({ highlighter })),
  convert('*a*', new ToMarkdown()),
  contents[0]?.id,
  mdast,
  hast,
  rdoc,
  project.lookup('Larder::Shelf#add')?.url,
  site.files.includes('Larder/Shelf.html'),
  await rewrite('+a+\n'),
]
console.log(JSON.stringify(outputs))
