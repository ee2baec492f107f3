// Where YARD has published what a project holds, so that links to its site keep working.

import { nameOf } from '../disk/paths.js'
import type { Entry } from '../texts/types.js'
import { CONTENTS_PAGE, pathOf } from './addresses.js'

/** The ids that YARD gives a member. An attribute has one for its reader and one for its writer. */
export function yardAnchorsOf({ kind, shortName, singleton, access }: Entry): string[] {
  if (kind === 'constant') return [`${shortName}-constant`]
  const id = (name: string): string => `${name}-${singleton ? 'class' : 'instance'}_method`
  if (shortName === 'new' && singleton) return [id(shortName), 'initialize-instance_method']
  return access && access !== 'read' ? [id(shortName), id(`${shortName}=`)] : [id(shortName)]
}

/** The path in our site for each of YARD's pages that has another. YARD puts all documents at the top. */
export function yardPages(documents: readonly Entry[]): [yards: string, ours: string][] {
  const ofDocuments = documents.map((page): [string, string] => [
    `file.${nameOf(page.name).replace(/\.[^.]+$/, '')}.html`,
    pathOf(page),
  ])
  const lists = ['_index.html', 'class_list.html', 'method_list.html', 'file_list.html']
  return [...ofDocuments, ...lists.map((path): [string, string] => [path, CONTENTS_PAGE])]
}
