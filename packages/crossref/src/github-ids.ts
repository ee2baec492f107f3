import { type Document, headingIds, slugOf, textOf, UniqueIds } from '@rdoc-markup/markup'

/** The id that GitHub gives a heading with this text. Unlike RDoc, it keeps underscores. */
export function githubAnchorOf(text: string): string {
  return text.split('_').map(slugOf).join('_')
}

/** The ids of each heading in a document: ours, the legacy one, and the one that it has on GitHub. */
export function githubHeadingIds(document: Document): { id: string; legacyId: string; githubId: string }[] {
  const githubIds = new UniqueIds()
  return headingIds(document).map(({ heading, id, legacyId }) => ({
    id,
    legacyId,
    githubId: githubIds.claim(githubAnchorOf(textOf(heading).trim())),
  }))
}
