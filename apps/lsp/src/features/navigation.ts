import { pathToFileURL } from 'node:url'
import type { Reference } from '@rdoc-markup/formatter/crossref'
import { type Entry, originalOf } from '@rdoc-markup/project'
import { join } from '@rdoc-markup/project/disk'
import type { Location } from 'vscode-languageserver'
import { headingsOn, type Use, useAt, usesIn } from '../targets.js'
import { locationIn, rangeOf, type View } from '../view.js'

const lineRange = (line = 1) => rangeOf({ start: { line, column: 1 }, end: { line, column: 1 } })

function ownDefinition(view: View, entry: Entry, anchor: string | undefined): Location {
  const { files } = view
  const { heading, text } = (anchor !== undefined && headingsOn(view, entry).find(({ id }) => id === anchor)) || {}
  if (heading && text)
    return locationIn(view, files.of(heading.origin ?? text.comment), (heading.origin ?? heading).position)
  const file = files.of(entry)
  const name = entry.nameRange && originalOf(file).span(...entry.nameRange)
  return { ...locationIn(view, file, name), ...(!name && { range: lineRange(entry.line) }) }
}

/** ri data does not say where Ruby's own source is. */
function definitionsOf(view: View, { reference, anchor }: Use): Location[] {
  const own = view.project.entryFor(reference)
  if (own) return [ownDefinition(view, own, anchor)]
  return view.session
    .library()
    .hitsFor(reference)
    .flatMap(({ entry: { file, line }, shelf: { folder } }) =>
      folder && file ? { uri: pathToFileURL(join(folder, file)).href, range: lineRange(line) } : [],
    )
}

export async function definitionAt(view: View, offset: number): Promise<Location[]> {
  const use = useAt(view, offset) ?? (await view.session.outside.ready().then(() => useAt(view, offset)))
  return use ? definitionsOf(view, use) : []
}

/** What every spelling of a name must hold, so that other texts need not be read. */
const coreOf = ({ kind, name }: Reference): string =>
  kind === 'page' ? '' : (/\w*(?=\W*$)/.exec(name.replace(/.*(?:#|::)/, ''))?.[0] ?? '')

export function referencesAt(view: View, offset: number, withDefinition: boolean): Location[] {
  const use = useAt(view, offset)
  if (!use) return []
  const { reference, anchor } = use
  const isSame = (other: Use): boolean =>
    other.reference.name === reference.name &&
    other.reference.kind === reference.kind &&
    (anchor === undefined || other.anchor === anchor)
  const core = anchor === undefined ? coreOf(reference) : ''
  const locations = view.files.all.flatMap((file) =>
    [...view.siteMap.textsFrom(file)].flatMap(([start, [text]]) => {
      const end = text?.comment.source?.start === start ? text?.comment.source?.end : undefined
      if (!text || !file.text.slice(start, end).includes(core)) return []
      return usesIn(view, text, file, start)
        .filter(isSame)
        .map(({ position }) => locationIn(view, file, position))
    }),
  )
  return [...(withDefinition ? definitionsOf(view, use) : []), ...locations]
}
