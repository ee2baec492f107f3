import * as lib from 'rdoc-markup'

const store = lib.Store.fromJSON({ modules: [{ name: 'A', methods: [{ name: 'b' }] }] })

export const readers = {
  rdoc: {},
  lenient: { lenient: true, directives: true },
  markdown: { format: 'markdown' },
  tomdoc: { format: 'tomdoc' },
  rd: { format: 'rd' },
  'ruby comment': { comment: 'ruby' },
  'c comment': { comment: 'c' },
}

export const formatters = {
  ToHtml: () => new lib.ToHtml(),
  ToHtmlCrossref: () => new lib.ToHtmlCrossref({ store, context: 'A' }),
  ToHtmlSnippet: () => new lib.ToHtmlSnippet(),
  ToAnsi: () => new lib.ToAnsi({ hyperlinks: true }),
  ToBs: () => new lib.ToBs(),
  ToText: () => new lib.ToText(),
  ToRdoc: () => new lib.ToRdoc(),
  ToMarkdown: () => new lib.ToMarkdown(),
  ToLabel: () => new lib.ToLabel(),
  ToTableOfContents: () => new lib.ToTableOfContents(),
  ToTtOnly: () => new lib.ToTtOnly(),
}

/** Sends `text` through every reader and formatter. Each step gives its time, and its output's length or its error's code. */
export function runEverything(text) {
  const steps = []
  const step = (name, run) => {
    const started = performance.now()
    try {
      const result = run()
      steps.push({ name, length: result.length ?? 0, milliseconds: performance.now() - started })
      return result
    } catch (error) {
      if (!(error instanceof lib.MarkupError)) throw new Error(`${name}: ${error.stack}`)
      steps.push({ name, code: error.code, milliseconds: performance.now() - started })
    }
  }
  for (const [reader, options] of Object.entries(readers)) {
    const document = step(reader, () => lib.parse(text, { ...options, onWarning() {} }))
    if (!document) continue
    for (const [name, create] of Object.entries(formatters))
      step(`${reader} → ${name}`, () => lib.convert(document, create()))
  }
  return steps
}
