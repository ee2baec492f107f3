import { encodeAnchor, relativeUrl, SHAPES, textOf } from '@rdoc-markup/markup'
import type { Entry, ShownText } from '@rdoc-markup/project'
import { type ModuleData, outerName, parametersIn, type Store, scopesAround } from '@rdoc-markup/store'
import { type CompletionItem, CompletionItemKind, type CompletionList } from 'vscode-languageserver'
import type { Client } from '../client.js'
import { commentAt, contextAt, shownAt } from '../place.js'
import { headingsOn } from '../targets.js'
import type { View } from '../view.js'

export const TRIGGERS = ['#', ':', '.', '@', '{']

const MOST_ITEMS = 300
const LONGEST_LOOK_BACK = 300
const COMMENT_MARK = /^\ufeff?[ \t]*(?:#+|\/?\*+)/
const PATH = '(?:::)?[A-Z]\\w*(?:::[A-Z]\\w*)*'
/** What may stand before a name. */
const START = '(?:^|[\\s({[<>+`*,]|rdoc-ref:)'

type Offer = [label: string, kind: CompletionItemKind, detail?: string | undefined]

interface Place {
  view: View
  text: ShownText | undefined
  context: string
  store: Store
}

/** The first pattern that matches up to the cursor decides. Its last group is what has been typed of the item. */
const RULES: [pattern: RegExp, offers: (place: Place, ...groups: string[]) => Offer[]][] = [
  [/^\s*@(!?\w*)$/, tagsFor],
  [/^\s*@(?:param|option) +(?:\[[^\]]*\] +)?(\w*)$/, parametersFor],
  [/(?:\]\(|\}\[)([^\s#()[\]:]*)#([\w-]*)$/, anchorsFor],
  [new RegExp(`${START}([\\w:#./?!-]*)@([\\w+%-]*)$`), headingsFor],
  [new RegExp(`${START}(${PATH}|)(#|::|(?<=\\w)\\.)(\\w*[?!=]?)$`), membersFor],
  [/(?:\]\(|\}\[)([\w./-]*)$/, linkedPagesFor],
  [/(?:rdoc-ref:)([\w./-]*)$/, (place) => [...modulesFor(place), ...pagesFor(place)]],
  [/(?:\{|^\s*@\w+[^[]*\[(?:[^\]]*[ <({])?)([A-Z]\w*|)$/, modulesFor],
  [new RegExp(`${START}([A-Z]\\w*)$`), modulesFor],
]

function tagsFor({ view: { file, workspace } }: Place): Offer[] {
  const names = file.source ? [...SHAPES.keys(), ...(workspace.yard?.custom?.keys() ?? [])] : []
  return names.map((name) => [name, CompletionItemKind.Keyword])
}

function parametersFor({ text }: Place): Offer[] {
  return parametersIn(text?.owner.parameters ?? '').map(({ name }) => [name, CompletionItemKind.Variable])
}

/** `Name@` is followed by the headings of that name's own text, and a lone `@` by those of this page. */
function headingsFor({ view, text, context }: Place, name = ''): Offer[] {
  const owner =
    name === '' || name === 'rdoc-ref:' ? text?.host : view.project.lookup(name.replace(/^rdoc-ref:/, ''), context)
  const headings = owner ? headingsOn(view, owner).filter((each) => each.text.owner === owner) : []
  return headings.map(({ heading }) => [encodeAnchor(textOf(heading)), CompletionItemKind.Reference, textOf(heading)])
}

function anchorsFor({ view, text }: Place, url = ''): Offer[] {
  const path = text && url !== '' ? view.links.follow({ url }, text)?.path : undefined
  const host: Entry | undefined = url === '' ? text?.host : view.siteMap.pages.get(path ?? '')
  return (host ? headingsOn(view, host) : []).map(({ id, heading }) => [
    id,
    CompletionItemKind.Reference,
    textOf(heading),
  ])
}

function membersOf(module: ModuleData, separator: string): Offer[] {
  const fits = ({ singleton }: { singleton: boolean }): boolean =>
    separator === '.' || singleton === (separator === '::')
  return [
    ...module.methods.filter(fits).map(({ name }): Offer => [name, CompletionItemKind.Method, module.name]),
    ...module.attributes.filter(fits).map(({ name }): Offer => [name, CompletionItemKind.Property, module.name]),
    ...(separator === '::' ? module.constants : []).map(
      (name): Offer => [name, CompletionItemKind.Constant, module.name],
    ),
  ]
}

function modulesIn(store: Store, scopes: readonly string[]): Offer[] {
  const inner = new Map(scopes.map((scope): [string, Offer[]] => [scope, []]))
  for (const name of store.nameSource.moduleNames())
    inner.get(outerName(name))?.push([name.replace(/.*::/, ''), CompletionItemKind.Class, name])
  return [...inner.values()].flat()
}

/** The methods of every object would bury those of the class. */
function membersFor({ store, context }: Place, path = '', separator = ''): Offer[] {
  const module = store.hierarchy.find(path || `::${context}`, context)
  if (!module) return []
  const ancestors = store.hierarchy.ancestorsOf(module)
  const top = ancestors.findIndex((each) => each !== module && each.name === 'Object')
  const members = (top < 0 ? ancestors : ancestors.slice(0, top)).flatMap((each) => membersOf(each, separator))
  return [...(separator === '::' ? modulesIn(store, [module.name]) : []), ...members]
}

function modulesFor({ store, context }: Place): Offer[] {
  return modulesIn(store, [...scopesAround(context), ''])
}

function pagesFor({ view: { project } }: Place): Offer[] {
  return project.pages().map(({ name }) => [name, CompletionItemKind.File])
}

function linkedPagesFor({ view: { project, files, file } }: Place): Offer[] {
  return project.pages().map((page) => [relativeUrl(file.path, files.of(page).path), CompletionItemKind.File])
}

export function completionsAt(view: View, offset: number, { hasCompletionKind }: Client): CompletionList | null {
  const { file, document, session } = view
  const comment = commentAt(view, offset)
  if (!comment) return null
  const end = document.positionAt(offset)
  const line = file.text.slice(offset - Math.min(end.character, LONGEST_LOOK_BACK), offset)
  const before = file.source ? line.replace(COMMENT_MARK, '') : line
  const [pattern, offers] = RULES.find(([each]) => each.test(before)) ?? []
  const groups = pattern?.exec(before)?.slice(1)
  if (!groups || !offers) return null
  const typed = groups.at(-1) ?? ''
  const text = shownAt(view, comment, offset)
  const place = { view, text, context: text?.owner.context ?? contextAt(view, offset) ?? '', store: session.library() }
  const fitting = offers(place, ...groups).filter(([label]) => label.toLowerCase().startsWith(typed.toLowerCase()))
  const range = { start: document.positionAt(offset - typed.length), end }
  // Of two with one name, the nearer stands first and counts.
  const labels = new Set<string>()
  const items = fitting
    .filter(([label]) => !labels.has(label) && labels.add(label))
    .map(([label, wanted, detail], index): CompletionItem => {
      const kind = hasCompletionKind(wanted) ? wanted : CompletionItemKind.Text
      return { label, kind, detail, sortText: String(index).padStart(5, '0'), textEdit: { range, newText: label } }
    })
  return { isIncomplete: items.length > MOST_ITEMS, items: items.slice(0, MOST_ITEMS) }
}
