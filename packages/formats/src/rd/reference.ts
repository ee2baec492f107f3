import { anchorOf, type Image, type Inline, type Link, textOf } from '@rdoc-markup/markup'

const unquoted = (text: string): string => text.trim().replace(/^"(.*)"$/s, '$1')

/** Quotes around a whole label only protect the bars and slashes in it. */
function withoutQuotes(label: Inline[]): Inline[] {
  const [first, last] = [label[0], label.at(-1)]
  if (first?.type !== 'text' || last?.type !== 'text' || !/^\s*"[^"]+"\s*$/.test(label.map(textOf).join('')))
    return label
  first.value = first.value.replace(/^\s*"/, '')
  last.value = last.value.trimEnd().replace(/"$/, '')
  return label.filter((node) => node.type !== 'text' || node.value !== '')
}

/** The node for `((<label|target>))`. Without a label, `content` is the target's own nodes. */
export function createReference(typedLabel: Inline[] | undefined, content: Inline[], typed: string): Link | Image {
  const label = typedLabel && withoutQuotes(typedLabel)
  const [, kind, url] = /^\s*(URL|IMG):(.*)$/s.exec(typed) ?? []
  if (url !== undefined) {
    const address = unquoted(url).replace(/\s+/g, '')
    if (kind === 'IMG') return { type: 'image', url: address, ...(label && { alt: label.map(textOf).join('') }) }
    return { type: 'link', url: address, children: label ?? [{ type: 'text', value: address, literal: true }] }
  }
  const name = unquoted(content.map(textOf).join(''))
  const [only] = content
  // `RD/` names a file, and is shown without its slash.
  const shown = content.length === 1 && only?.type === 'text' ? [{ ...only, value: name.replace(/\/$/, '') }] : content
  return { type: 'link', url: `#${anchorOf(name)}`, children: label ?? shown }
}
