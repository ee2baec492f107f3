import { rewrite } from 'rdoc-markup/rewrite'
import { repeated } from '../families.js'

export const families = {
  'marks to escape': repeated('a *b <c> ~d~ '),
  'escaped indexes': repeated('a\\[b]'),
  'lines that would start blocks': repeated('#a\n'),
  'code between paragraphs': repeated('a\n  b\n'),
  'a long run of spaces': (size) => `a${' '.repeat(size)}+b+`,
}

const asComment = (text) => `class A\n${text.replace(/^/gm, '  # ')}\n  def a; end\nend\n`

export const pipelines = {
  'rewrite a page': { read: (text) => rewrite(text) },
  'rewrite a comment': { read: (text) => rewrite(asComment(text), { path: 'a.rb' }) },
}
