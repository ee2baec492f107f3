import type { Document } from '@rdoc-markup/markup'
import type { Root } from 'mdast'
import { defListToMarkdown } from 'mdast-util-definition-list'
import { gfmToMarkdown } from 'mdast-util-gfm'
import { type Options, toMarkdown } from 'mdast-util-to-markdown'
import { MdastBuilder } from './mdast-builder.js'

const OPTIONS: Options = {
  bullet: '-',
  rule: '-',
  extensions: [gfmToMarkdown(), defListToMarkdown],
  handlers: { yaml: ({ value }: { value: string }) => `---\n${value}${value && '\n'}---` },
  // Our own reader would take this for a definition.
  unsafe: [{ atBreak: true, character: ':', after: '[ \\t]' }],
}

/** Writes GitHub Flavored Markdown. */
export class ToMarkdown extends MdastBuilder<string> {
  document(node: Document): string {
    return toMarkdown(this.root(node), OPTIONS)
  }
}

export class ToMdast extends MdastBuilder<Root> {
  document(node: Document): Root {
    return this.root(node)
  }
}
