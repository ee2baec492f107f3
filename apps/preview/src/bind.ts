import type { Formatter } from '@rdoc-markup/formatter'
import { MarkupError, type ParseOptions, warnOfMisspeltOptions, wrongArgument } from '@rdoc-markup/markup'
import { escapeHtml, ToHtml } from '@rdoc-markup/to-html'
import { patch } from './patch.js'

type AnyFormatter = Formatter<unknown, unknown> & { readonly writesHtml?: boolean }

/** The options of `bindPreview`. */
export interface PreviewOptions extends ParseOptions {
  /** `new ToHtml()` by default. Output is shown as text, unless the formatter is a `ToHtml` or has `writesHtml = true`. */
  formatter?: AnyFormatter | undefined
}

/** A textarea that is bound to a preview. */
export interface Preview {
  /** Renders now. Call it after setting the textarea's value from code. */
  update(): void
  unbind(): void
}

type Convert = (text: string, formatter: AnyFormatter, options: ParseOptions) => unknown

function find(name: string, target: Element | string): Element {
  const element = typeof target === 'string' ? document.querySelector(target) : target
  if (!(element instanceof Element)) throw wrongArgument(name, 'an element, or a selector that finds one', target)
  return element
}

/** Only a formatter that writes HTML escapes what was typed, so the output of any other must not be parsed as HTML. */
function htmlFor(result: unknown, formatter: AnyFormatter): string {
  const isHtml = formatter.writesHtml ?? formatter instanceof ToHtml
  if (typeof result === 'string' && isHtml) return result
  const text = typeof result === 'string' ? result : (JSON.stringify(result, undefined, 2) ?? '')
  // A browser drops a line feed straight after <pre>.
  return `<pre>\n${escapeHtml(text)}</pre>`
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
      patch(output, htmlFor(convert(textarea.value, formatter, parseOptions), formatter))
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
