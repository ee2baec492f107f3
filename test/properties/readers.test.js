import { convert, MarkupError, parse, ToAnsi, ToHtml, ToHtmlSnippet, ToRdoc, ToText } from 'rdoc-markup'
import { describe, expect, test } from 'vitest'
import { formatters, readers } from '../hostile/pipelines.js'
import { unsafeParts } from '../support/html.js'
import { withoutEscapes } from '../support/terminal.js'
import { anyText, check } from './arbitraries.js'

// Without the option, ToRdoc chooses by how a text is read, which a Document does not say.
const fixedFormatters = { ...formatters, ToRdoc: () => new ToRdoc({ directives: true }) }

function misplacedNodes(node, text, outer = { start: { offset: 0 }, end: { offset: text.length } }) {
  const { start, end } = node.position ?? {}
  const isInside =
    start && outer.start.offset <= start.offset && start.offset <= end.offset && end.offset <= outer.end.offset
  const linesAgree =
    isInside && [start, end].every(({ line, offset }) => text.slice(0, offset).split(/\r\n?|\n/).length === line)
  if (!linesAgree) return [node]
  return (node.children ?? []).flatMap((child) => misplacedNodes(child, text, node.position))
}

const withTags = {
  'Markdown with tags': { format: 'markdown', tags: true },
  'a comment with tags': { comment: 'c', tags: true },
}

describe.each(Object.entries({ ...readers, ...withTags }))('any text as %s', (_, options) => {
  const forAnyDocument = (predicate) =>
    check([anyText], (text) => {
      let document
      try {
        document = parse(text, { ...options, onWarning() {} })
      } catch (error) {
        expect(error).toBeInstanceOf(MarkupError)
        return
      }
      predicate(document, text)
    })

  test('has positions that nest and lie inside the input', () => {
    forAnyDocument((document, text) => expect(misplacedNodes(document, text)).toEqual([]))
  })

  test('survives JSON, and renders the same with every formatter as the text does', () => {
    forAnyDocument((document, text) => {
      const stored = JSON.parse(JSON.stringify(document))
      expect(stored).toStrictEqual(document)
      for (const [name, create] of Object.entries(fixedFormatters)) {
        // Given text, ToLabel reads a heading and not a document.
        expect(convert(stored, create())).toEqual(convert(name === 'ToLabel' ? document : text, create(), options))
      }
    })
  })

  test('gives HTML with allowed elements, attributes and URLs only', () => {
    forAnyDocument((document) => {
      for (const formatter of [new ToHtml(), new ToHtml({ pipe: true, sourcePositions: true }), new ToHtmlSnippet()]) {
        expect(unsafeParts(convert(document, formatter))).toEqual([])
      }
    })
  })

  test('gives terminal output with our own escapes only', () => {
    forAnyDocument((document) => {
      const controls = /[\0-\x09\x0b-\x1f\x7f-\x9f]/
      expect(withoutEscapes(convert(document, new ToAnsi({ hyperlinks: true, width: 20 })))).not.toMatch(controls)
      expect(convert(document, new ToText())).not.toMatch(controls)
    })
  })
})
