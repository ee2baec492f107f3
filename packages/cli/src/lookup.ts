import { type Block, type Document, type Inline, withSignatures } from '@rdoc-markup/markup'
import { loadRi } from '@rdoc-markup/node/load-ri'
import type { MemberData } from '@rdoc-markup/store'
import type { RiEntry, RiStore } from '@rdoc-markup/store/ri'
import { isFolder } from './find-files.js'
import type { Flags, Target } from './flags.js'
import { RENDERERS } from './render.js'
import { UsageError } from './report.js'
import { systemRiFolder } from './stores.js'

const heading = (level: number, value: string): Block => ({
  type: 'heading',
  level,
  children: [{ type: 'text', value, literal: true }],
})

function section(title: string, names: string[]): Block[] {
  const children = names
    .flatMap((value): Inline[] => [
      { type: 'text', value: ', ' },
      { type: 'code', value },
    ])
    .slice(1)
  return names.length > 0 ? [heading(2, title), { type: 'paragraph', children }] : []
}

function membersOf(entry: RiEntry, store: RiStore): Block[] {
  const module = entry.name === entry.context ? store.module(entry.name) : undefined
  if (!module) return []
  const named = (members: MemberData[], singleton: boolean): string[] =>
    members.filter((member) => member.singleton === singleton).map(({ name }) => (singleton ? '::' : '#') + name)
  return [
    ...section('Ancestors', [...module.includes, ...(module.superclass ? [module.superclass] : [])]),
    ...section('Constants', module.constants),
    ...section('Attributes', [...named(module.attributes, true), ...named(module.attributes, false)]),
    ...section('Class methods', named(module.methods, true)),
    ...section('Instance methods', named(module.methods, false)),
  ]
}

function entryPage(entry: RiEntry, store: RiStore): Document {
  if (entry.kind === 'page') return entry.document
  const document = withSignatures(entry.document)
  return {
    ...document,
    signatures: [],
    children: [heading(1, entry.name), ...document.children, ...membersOf(entry, store)],
  }
}

export async function lookUp(name: string, flags: Flags, target: Target): Promise<string> {
  const folder = flags.store ?? systemRiFolder()
  if (folder === undefined) throw new UsageError('No ri data was found; give its folder with --store')
  if (flags.files.length > 0) throw new UsageError('--lookup takes one name and no files')
  if (!isFolder(folder) && /\.json$/i.test(folder))
    throw new UsageError('--lookup needs an ri folder, because a JSON store holds names only')
  const store = loadRi(folder)
  // ri writes a page as `ruby:syntax/literals`.
  const entry = store.lookup(name.replace(/^[a-z][\w.-]*:(?!:)/, ''), flags.context)
  if (!entry) {
    const near = store.suggest(name)
    throw new Error(`Nothing is known about ${name}${near.length > 0 ? `. Did you mean ${near.join(', ')}?` : ''}`)
  }
  // Without a site to point at, a URL after each name would only be noise outside HTML.
  const links = target === 'html' || flags['base-url'] !== undefined
  // Loading a highlighter takes several times as long as the whole lookup.
  const quick = { ...flags, 'no-highlight': !flags.highlight && (flags['no-highlight'] || !flags.standalone) }
  return RENDERERS[target]({
    document: entryPage(entry, store),
    name,
    flags: quick,
    store: links ? store : undefined,
    context: entry.context,
    onWarning: () => {},
  })
}
