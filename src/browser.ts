import { bindWith, type Preview, type PreviewOptions } from '@rdoc-markup/preview'
import { convert } from './index.js'

export type { Preview, PreviewOptions } from '@rdoc-markup/preview'
export * from './index.js'

/** Shows what is typed into `textarea` as HTML in `output`. Each is an element or a selector. */
export function bindPreview(
  textarea: HTMLTextAreaElement | string,
  output: Element | string,
  options?: PreviewOptions,
): Preview {
  return bindWith(convert, textarea, output, options)
}
