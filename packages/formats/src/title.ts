import { ToTableOfContents } from '@rdoc-markup/formatter'
import type { Document } from '@rdoc-markup/markup'

async function titleInYaml(yaml: string): Promise<string | undefined> {
  const title = (await import('yaml')).parseDocument(yaml, { schema: 'failsafe', uniqueKeys: false }).get('title')
  return typeof title === 'string' && title !== '' ? title : undefined
}

/** What a document calls itself: by `:title:`, in its front matter, or with its first heading. */
export async function titleOf(document: Document): Promise<string | undefined> {
  const { directives, frontMatter } = document
  return (
    directives.find(({ name }) => name === 'title')?.value ??
    (frontMatter?.includes('title') ? await titleInYaml(frontMatter) : undefined) ??
    (new ToTableOfContents().convert(document)[0]?.text || undefined)
  )
}
