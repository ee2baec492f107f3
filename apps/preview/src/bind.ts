import type { Formatter } from '@rdoc-markup/formatter'
import { MarkupError, type ParseOptions, warnOfMisspeltOptions, wrongArgument } from '@rdoc-markup/markup'
import { escapeHtml, ToHtml } from '@rdoc-markup/to-html'
import { patch } from './patch.js'

/** The options of `bindPreview`. */
export interface PreviewOptions extends ParseOptions {
  /** `new ToHtml()` by default. */
  formatter?: Formatter | undefined
}

/** A textarea that is bound to a preview. */
export interface Preview {
  /** Renders now. Call it after setting the textarea's value from code. */
  update(): void
  unbind(): void
}

type Convert = (text: string, formatter: Formatter, options: ParseOptions) => string

function find(name: string, target: Element | string): Element {
  const element = typeof target === 'string' ? document.querySelector(target) : target
  if (!(element instanceof Element)) throw wrongArgument(name, 'an element, or a selector that finds one', target)
  return element
}

export function bindWith(
  convert: Convert,
  source: HTMLTextAreaElement | string,
  target: Element | string,
  options: PreviewOptions = {},
): Preview {
  const textarea = find('textarea', source) as HTMLTextAreaElement
  const output = find('output', target)
  const { formatter = new ToHtml(), ...parseOptions } = options
  warnOfMisspeltOptions(options, ['formatter'], options.onWarning)
  let frame = 0
  const update = (): void => {
    try {
      patch(output, convert(textarea.value, formatter, parseOptions))
    } catch (error) {
      if (!(error instanceof MarkupError)) throw error
      patch(output, `<p role="alert">${escapeHtml(error.message)}</p>`)
    }
  }
  const schedule = (): void => {
    cancelAnimationFrame(frame)
    frame = requestAnimationFrame(update)
  }
  output.classList.add('rdoc-markup')
  textarea.addEventListener('input', schedule)
  update()
  return {
    update,
    unbind(): void {
      cancelAnimationFrame(frame)
      textarea.removeEventListener('input', schedule)
    },
  }
}
