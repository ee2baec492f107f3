import { escapeHtml } from '@rdoc-markup/to-html'

const FLAGS = new Map([
  [1, 'font-weight:bold'],
  [2, 'opacity:.65'],
  [3, 'font-style:italic'],
  [4, 'text-decoration:underline'],
  [9, 'text-decoration:line-through'],
])

function cssFor(codes: number[]): string {
  const color = codes.find((code) => (code >= 30 && code <= 37) || (code >= 90 && code <= 97))
  const value = color === undefined ? 'CanvasText' : `var(--ansi-${color % 10})`
  const paint = codes.includes(7) ? `background:${value};color:var(--paper)` : `color:${value}`
  return [paint, ...codes.flatMap((code) => FLAGS.get(code) ?? [])].join(';')
}

/** Shows what `ToAnsi` writes with 16 colours, where every styled piece ends in a reset. */
export function ansiToHtml(ansi: string): string {
  return escapeHtml(ansi).replace(
    /\x1b\[([\d;]+)m([^\x1b]*)\x1b\[0m/g,
    (_, codes: string, text: string) => `<span style="${cssFor(codes.split(';').map(Number))}">${text}</span>`,
  )
}
