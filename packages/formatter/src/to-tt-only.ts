import type { Code, Document } from '@rdoc-markup/markup'
import { Collector } from './collector.js'

/** Lists the inline code of a document, such as the parameters that a comment mentions. */
export class ToTtOnly extends Collector<string> {
  document(node: Document): string[] {
    return this.renderAll(node.children)
  }

  override code(node: Code): string[] {
    return [node.value]
  }
}
