import { escapeHtml } from '@rdoc-markup/to-html'

/** Markup that is safe as it stands. Names come from untrusted source, so every plain string is escaped. */
export class Html {
  readonly text: string

  constructor(text: string) {
    this.text = text
  }
}

/** `false` and `undefined` show nothing. */
export type Hole = Html | string | number | false | undefined | readonly Hole[]

function textOf(hole: Hole): string {
  if (hole instanceof Html) return hole.text
  if (typeof hole !== 'object') return hole === false || hole === undefined ? '' : escapeHtml(String(hole))
  let text = ''
  for (const item of hole) text += textOf(item)
  return text
}

export function html(strings: TemplateStringsArray, ...holes: Hole[]): Html {
  let text = strings[0] as string
  for (let index = 0; index < holes.length; index++) text += textOf(holes[index]) + strings[index + 1]
  return new Html(text)
}

export function joined(items: readonly Hole[], separator: Hole): Hole {
  return items.map((item, index) => (index > 0 ? [separator, item] : item))
}

/** A name that breaks after `::`, `/` or `_` where a line is too short for it. */
export function breakable(name: string): Html {
  return new Html(escapeHtml(name).replace(/(?:::|[/_])(?=[^_])/g, '$&<wbr>'))
}
