import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { convert, ToMarkdown, ToRdoc } from 'rdoc-markup'
import { loadRi } from 'rdoc-markup/node'

const LONG_PAGE = 5000
/** Ruby reads Markdown too slowly for the whole corpus. */
const MARKDOWN_SAMPLE = 120_000

export const sizeOf = (texts) => texts.reduce((sum, text) => sum + Buffer.byteLength(text), 0)

function upTo(size, texts) {
  let sum = 0
  return texts.filter((text) => {
    sum += text.length
    return sum - text.length < size
  })
}

export function systemRiFolder() {
  const versions = existsSync('/usr/share/ri') ? readdirSync('/usr/share/ri') : []
  return versions.map((version) => join('/usr/share/ri', version, 'system')).find((folder) => existsSync(folder))
}

function fromFolder(folder) {
  const names = readdirSync(folder, { recursive: true })
    .filter((name) => /\.rdoc$/i.test(name))
    .sort()
  return { name: 'the given folder', texts: names.map((name) => readFileSync(join(folder, name), 'utf8')) }
}

function fromRi(folder) {
  const store = loadRi(folder)
  return {
    name: "Ruby's own documentation",
    texts: store.names().map((name) => convert(store.lookup(name).document, new ToRdoc())),
  }
}

function fromDependencies() {
  const files = readdirSync('node_modules').flatMap((name) =>
    ['README.md', 'readme.md'].map((file) => join('node_modules', name, file)),
  )
  const pages = files
    .filter((file) => existsSync(file))
    .map((file) => convert(readFileSync(file, 'utf8'), new ToRdoc(), { format: 'markdown' }))
  return {
    name: "the dependencies' READMEs as RDoc",
    texts: [...pages, ...pages.flatMap((page) => page.split(/^(?==)/m))],
  }
}

/** Real documents: those in `folder`, else Ruby's own where they are installed, else ones that are always at hand. */
export function loadCorpus(folder) {
  const ri = systemRiFolder()
  const { name, texts } = folder ? fromFolder(folder) : ri ? fromRi(ri) : fromDependencies()
  const pages = upTo(
    700_000,
    texts.filter((text) => text.length >= LONG_PAGE),
  )
  const short = texts.filter((text) => text.trim() !== '' && text.length < LONG_PAGE)
  if (pages.length === 0) throw new Error(`The benchmark needs .rdoc files of at least ${LONG_PAGE} characters`)
  const comments = upTo(700_000, short.length > 0 ? short : pages.flatMap((page) => page.split(/^(?==)/m)))
  const markdown = pages.map((page) => convert(page, new ToMarkdown()))
  return { name, pages, comments, markdown, markdownSample: upTo(MARKDOWN_SAMPLE, markdown) }
}
