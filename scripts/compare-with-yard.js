// Compares the site that `yard doc` wrote for a gem with the one that `--site` wrote, and prints one row of a table:
// gem | YARD's names | missing | invented | private or hidden | raw tags | YARD's addresses | dead
import { readdirSync, readFileSync } from 'node:fs'
import { basename, join, posix, sep } from 'node:path'
import { parseArgs } from 'node:util'
import { parse } from 'parse5'

const { values, positionals } = parseArgs({ options: { list: { type: 'boolean' } }, allowPositionals: true })
if (positionals.length !== 2) throw new Error('Usage: compare-with-yard.js [--list] YARD_SITE OUR_SITE')

const TAGS =
  `abstract api attr attr_reader attr_writer author deprecated endgroup example group macro markup note option
  overload param private raise return see since title todo version yield yieldparam yieldreturn`.split(/\s+/)
const LINK = /\{(?:(?:include|render|file|https?):|[#.]?[A-Z][\w:#.?!=]*(?=[\s}])(?! =>)|[#.][a-z_])[^{}]{0,80}\}/
const RAW = new RegExp(`(?<![\\w@])@(?:![a-z]+|(?:${TAGS.join('|')})(?![\\w-]))|(?<!#)${LINK.source}`, 'g')
const MARKS = { i: '#', instance_method: '#', c: '.', class_method: '.', classvariable: '::@@' }
const YARD_MEMBER = /^(.+)-(instance_method|class_method|constant|classvariable)$/

const attribute = (node, name) => node?.attrs?.find((each) => each.name === name)?.value ?? ''
const is = (name) => (node) => node.tagName === name || attribute(node, 'class').split(' ').includes(name)
const below = (node) => (node?.childNodes ?? []).flatMap((child) => [child, ...below(child)])
const textOf = (node) => node?.value ?? (node?.childNodes ?? []).map(textOf).join('')
const idOf = (node) => attribute(node, 'id')

/** A linked name counts as prose, so that braces left around it are found. */
function proseOf(node) {
  const isLinkedName = node.parentNode?.tagName === 'a' && is('code')(node) && !/[{@]/.test(textOf(node))
  if (/^(code|tt|pre|head|header|nav|script)$/.test(node.tagName) && !isLinkedName) return '…'
  return node.value ?? (node.childNodes ?? []).map(proseOf).join('')
}

/** A writer counts as its reader, `initialize` as `new`. YARD takes the text after `@attribute name` into the name. */
function fullName(owner, kind, name) {
  if (MARKS[kind] === '#' && name === 'initialize') return `${owner}.new`
  return `${owner}${MARKS[kind] ?? '::'}${name.replace(/(?<=[\w?])=$| .*/, '')}`.replace(/^Object::/, '')
}

/** The title names the class, because YARD adds `_` to a file name that differs from another only in case. */
function readYardPage(nodes) {
  const owner = /^(?:Class|Module|Exception): (\S+)/.exec(textOf(nodes.find(is('h1'))))?.[1] ?? 'Object'
  const members = nodes.map((node) => YARD_MEMBER.exec(idOf(node))).filter(Boolean)
  const headings = nodes.filter((node) => /^h\d$/.test(node.tagName) && !['', 'full_list_header'].includes(idOf(node)))
  const names = members.map(([, name, kind]) => fullName(owner, kind, name))
  return { names: [owner, ...names], anchors: [...new Set([...members.map(([id]) => id), ...headings.map(idOf)])] }
}

function readOurPage(nodes, path) {
  const owner = path.replace(/\.html$/, '').replaceAll('/', '::')
  const isHidden = (node) => below(node).some((each) => is('badge')(each) && /private|protected/.test(textOf(each)))
  const title = nodes.find((node) => is('h1')(node) && below(node).some(is('badge')))
  const entries = nodes.filter(is('member')).map((member) => {
    const [, kind, escaped] = /^(?:(?:method|attribute)-([ic])-)?(.*)/.exec(idOf(member))
    const name = kind ? decodeURIComponent(escaped.replace(/^(?=\d)|-/g, '%')) : escaped
    const parts = below(member)
    const source = below(parts.find(is('source')))
    const note = `${textOf(source.find(is('small')))} ${textOf(source.find(is('pre'))).split('\n')[0]}`
    return { name: fullName(owner, kind, name), note, hidden: isHidden(parts.find(is('header'))) }
  })
  if (title && owner !== 'Object') entries.push({ name: owner, note: '(class or module)', hidden: isHidden(title) })
  const refresh = nodes.find((node) => attribute(node, 'http-equiv') === 'refresh')
  const movedTo = /url=([^#]*)/.exec(attribute(refresh, 'content'))?.[1]
  return { entries, movedTo, hasScript: nodes.some(is('script')), ids: new Set(nodes.map(idOf)) }
}

function readSite(folder, readPage) {
  const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.html'))
  const pages = files.sort().map((file) => {
    const path = file.replaceAll(sep, '/')
    const document = parse(readFileSync(join(folder, file), 'utf8'))
    const raw = (proseOf(document).match(RAW) ?? []).map((text) => text.replace(/\s+/g, ' '))
    return [path, { raw, ...readPage(below(document), path) }]
  })
  return new Map(pages)
}

const yard = readSite(positionals[0], readYardPage)
const ours = readSite(positionals[1], readOurPage)

/** Where an address of YARD's leads on our site. A refresh drops the anchor, so only a redirect with a script keeps it. */
function follow(path) {
  const page = ours.get(path)
  if (!page?.movedTo) return { page, keepsAnchor: true }
  return { page: ours.get(posix.join(path, '..', decodeURIComponent(page.movedTo))), keepsAnchor: page.hasScript }
}

function deadAddressesOf([path, { anchors }]) {
  const { page, keepsAnchor } = follow(path)
  if (!page) return [path, ...anchors.map((id) => `${path}#${id}\tno page`)]
  const lost = anchors.filter((id) => !keepsAnchor || !page.ids.has(id))
  return lost.map((id) => `${path}#${id}\t${page.ids.has(id) ? 'lost in the redirect' : 'no anchor'}`)
}

// Text that YARD's page also shows raw, such as a changelog's mention of a tag, is meant to be there.
for (const [path, { raw }] of yard) {
  const { page } = follow(path)
  if (page) page.raw = page.raw.filter((text) => !raw.includes(text))
}

const yardNames = new Set([...yard.values()].flatMap((page) => page.names).filter((name) => name !== 'Object'))
const ourNames = new Map([...ours.values()].flatMap((page) => page.entries.map((entry) => [entry.name, entry])))
const extra = [...ourNames.values()].filter(({ name }) => !yardNames.has(name))
const outerOf = (name) => ourNames.get(/^(.+)(?:::|[#.])/.exec(name)?.[1])
/** It has a badge that says so, or is inside a class that YARD leaves out and that has one. */
const isHidden = (entry) => entry && !yardNames.has(entry.name) && (entry.hidden || isHidden(outerOf(entry.name)))
const lineOf = ({ name, note }) => `${name}\t${note}`
const found = {
  missing: [...yardNames].filter((name) => !ourNames.has(name)),
  invented: extra.filter((entry) => !isHidden(entry)).map(lineOf),
  hidden: extra.filter(isHidden).map(lineOf),
  raw: [...ours].flatMap(([path, { raw }]) => raw.map((text) => `${path}\t${text}`)),
  dead: [...yard].flatMap(deadAddressesOf),
}
const addresses = [...yard.values()].reduce((sum, page) => sum + 1 + page.anchors.length, 0)
const counts = Object.values(found).map((lines) => lines.length)
console.log(`| ${[basename(positionals[0]), yardNames.size, ...counts.toSpliced(-1, 0, addresses)].join(' | ')} |`)
if (values.list)
  for (const [kind, lines] of Object.entries(found)) for (const line of lines) console.log(`${kind}\t${line}`)
