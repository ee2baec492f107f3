import { rewrite } from 'rdoc-markup/rewrite'
import { repeated } from '../families.js'

export const families = {
  'marks to escape': repeated('a *b <c> ~d~ '),
  'escaped indexes': repeated('a\\[b]'),
  'lines that would start blocks': repeated('#a\n'),
  'code between paragraphs': repeated('a\n  b\n'),
  'brackets and marks around links': repeated('[1] {_a}[b/_c] /<em>d</em> '),
  'a long run of spaces': (size) => `a${' '.repeat(size)}+b+`,
}

const asComment = (text) => `class A\n${text.replace(/^/gm, '  # ')}\n  def a; end\nend\n`

/** A page whose Markdown would be past a limit stays as it is, with an error that says so. No other reason is allowed. */
const keptAtLimit = (text) => (error) => {
  if (error.code === 'not-migrated' && /past a limit: .*\(limits\.\w+\)/.test(error.message)) return text
  throw error
}

export const pipelines = {
  'rewrite a page': { read: (text) => rewrite(text).catch(keptAtLimit(text)) },
  'rewrite a comment': { read: (text) => rewrite(asComment(text), { path: 'a.rb' }) },
}
