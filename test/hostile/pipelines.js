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
  tags: { tags: true },
  "YARD's markup": { tags: true, lenient: true, tagRules: { isMixed: true } },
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
