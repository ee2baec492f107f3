// Where YARD has published what a project holds, so that links to its site keep working.

import { type Heading, textOf } from '@rdoc-markup/markup'
import { nameOf } from '../disk/paths.js'
import type { ProjectFile } from '../files/project-file.js'
import type { Entry } from '../texts/types.js'
import { CONTENTS_PAGE, FIRST_PAGE, pathOf } from './addresses.js'

/** The ids that YARD gives a member, and the part of the page that lists it. An attribute's writer has one of its own. */
export function yardAnchorsOf({
  kind,
  shortName,
  singleton,
  access,
}: Pick<Entry, 'kind' | 'shortName' | 'singleton' | 'access'>): string[] {
  if (kind === 'constant') return [`${shortName}-constant`]
  const scope = singleton ? 'class' : 'instance'
  const id = (name: string): string => `${name}-${scope}_method`
  if (shortName === 'new' && singleton) return [id(shortName), 'initialize-instance_method', 'constructor_details']
  const part = shortName === 'method_missing' ? shortName : `${scope}_${access ? 'attr' : 'method'}`
  return [id(shortName), ...(access && access !== 'read' ? [id(`${shortName}=`)] : []), `${part}_details`]
}

/** YARD's own markup makes a heading's id from the text as it is typed. For any other, a script makes it from what is shown. */
export function yardHeadingIds(heading: Heading, { text }: ProjectFile): string[] {
  const { start, end } = (heading.origin ?? heading).position ?? {}
  const [line = ''] = text.slice(start?.offset, end?.offset ?? 0).split(/\r?\n/, 1)
  const typed = line.replace(/^[#=]+ *| +#+ *$/g, '').trim()
  // What an include has brought stands where its directive does.
  const spelled = /^(?::|\{)include:|^@!?macro/.test(typed) ? textOf(heading) : typed
  return [
    spelled.replace(/\W/gu, '_'),
    textOf(heading)
      .trim()
      .replace(/[^\w-]/g, '_'),
  ]
}

/** YARD puts all documents at the top, under their base names. */
export const yardPathOf = (file: string): string => `file.${nameOf(file).replace(/\.[^.]+$/, '')}.html`

/** The path in our site for each of YARD's pages that has another. `object` holds the methods of the top level. */
export function yardPages(documents: readonly Entry[], object: Entry | undefined): [yards: string, ours: string][] {
  const lists = ['_index.html', 'class_list.html', 'method_list.html', 'file_list.html']
  return [
    ...documents.map((page): [string, string] => [yardPathOf(page.name), pathOf(page)]),
    ...lists.map((path): [string, string] => [path, CONTENTS_PAGE]),
    ['top-level-namespace.html', object ? pathOf(object) : CONTENTS_PAGE],
    ['frames.html', FIRST_PAGE],
  ]
}
