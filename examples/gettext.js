// Writes a project's paragraphs and headings as a gettext template: node examples/gettext.js [FOLDER] > doc.pot
import { convert, ToRdoc } from 'rdoc-markup'
import { readProject } from 'rdoc-markup/project'

const HEADER = `Project-Id-Version: Documentation
PO-Revision-Date:\nLast-Translator:\nLanguage-Team:\nLanguage:
MIME-Version: 1.0\nContent-Type: text/plain; charset=UTF-8\nContent-Transfer-Encoding: 8bit\n`
const ESCAPES = { '"': '\\"', '\\': '\\\\', '\n': '\\n' }
const escapeOf = (character) => ESCAPES[character] ?? `\\${character.charCodeAt(0).toString(8).padStart(3, '0')}`
const quoted = (text) => `"${text.replace(/["\\\x00-\x1f\x7f]/g, escapeOf)}"`

/** The paragraphs and headings at any depth, so also those in lists, quotes and tags. */
function textsIn(node) {
  return node.type === 'paragraph' || node.type === 'heading' ? [node] : (node.children ?? []).flatMap(textsIn)
}

/** A message is one line of RDoc, so that a translation can keep its styles and links. */
function messageOf({ children }) {
  const document = { type: 'document', children: [{ type: 'paragraph', children }], directives: [], signatures: [] }
  const text = convert(document, new ToRdoc({ width: Infinity })).trim()
  // gettext reserves NUL and EOT, even where they are escaped.
  return text.replaceAll('\n', ' ').replace(/[\x00\x04]/g, '\ufffd')
}

const onWarning = ({ file, message }) => console.warn(`${file}: ${message}`)
const project = await readProject(['.'], { root: process.argv[2] ?? '.', onWarning })

const places = new Map()
for (const entry of project.entries()) {
  const parts = [entry, ...(entry.sections ?? []), ...(entry.mixins ?? [])]
  for (const { file, document } of parts.flatMap(({ comments }) => comments))
    for (const node of textsIn(document)) {
      const message = messageOf(node)
      if (!places.has(message)) places.set(message, new Set())
      places.get(message).add(`#: ${file.replace(/[\r\n]/g, ' ')}:${node.position.start.line}`)
    }
}

// The empty message belongs to the header.
places.delete('')
console.log(`msgid ""\nmsgstr ${quoted(HEADER)}`)
for (const [message, lines] of places) console.log(`\n${[...lines].join('\n')}\nmsgid ${quoted(message)}\nmsgstr ""`)
