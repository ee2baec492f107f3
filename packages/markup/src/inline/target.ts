import { BACKSLASH, CLOSE_BRACKET, codeAt, isWhiteSpace, OPEN_BRACKET } from '../characters.js'
import type { Image, Inline, Link } from '../tree.js'

export const IMAGE_SCHEME = 'rdoc-image:'
const LABEL_SCHEME = 'rdoc-label:'
const IMAGE_ENDING = /\.(?:png|gif|jpe?g|bmp)$/
const WEB_SCHEME = /^https?:/

/** Where the `[target]` whose bracket is at `start` ends, or -1 if it is not one. */
export function findTargetEnd(text: string, start: number): number {
  if (codeAt(text, start) !== OPEN_BRACKET) return -1
  for (let at = start + 1; at < text.length; at++) {
    const code = text.charCodeAt(at)
    if (code === CLOSE_BRACKET) return at > start + 1 ? at + 1 : -1
    if (code === OPEN_BRACKET || isWhiteSpace(code)) return -1
    if (code === BACKSLASH && !'[]\\*+<_'.includes(text.charAt(++at))) return -1
  }
  return -1
}

export function unescapeTarget(target: string): string {
  return target.includes('\\') ? target.replace(/\\(.)/g, '$1') : target
}

/** Whether a target is a URL, a path, a file or an anchor, and not an index such as `:id`. */
export function looksLikeTarget(target: string): boolean {
  return /^(?:[a-z][a-z+-]+:[^:]|www\.|#[\w%-]|\.{0,2}\/[\w.])|^[\w-]+\/[\w.-]|^[\w.-]+\.(?:html?|md|rdoc|rb|txt|pdf)(?:#|$)/i.test(
    target,
  )
}

/** Whether a link was typed like `opts[:x]`, and so was hardly meant as one. Only a tree with positions can tell. */
export function isAccidentalLink(link: Link): boolean {
  const { target, bare, children } = link
  const [whole, label] = [link, children[0]].map((node) => (node?.origin ?? node)?.position)
  // All that a macro has put together stands in one place.
  const isWordLink =
    whole !== undefined && label?.start.offset === whole.start.offset && label?.end.offset !== whole.end.offset
  return isWordLink && !bare && target !== undefined && !looksLikeTarget(target)
}

/** The node for `{label}[target]`. */
export function labelledLink(target: string, children: Inline[]): Link | Image {
  if (target.startsWith(IMAGE_SCHEME)) return { ...explicitImage(target), children }
  const link = resolveTarget(target, children)
  if (!IMAGE_ENDING.test(link.url) || target.startsWith(LABEL_SCHEME)) return link
  if (WEB_SCHEME.test(link.url)) return { type: 'image', url: link.url, target, inferred: true, children }
  if (link.fromRoot || !/^[A-Za-z]+:/.test(target)) link.labelOnly = true
  return link
}

/** The node for a URL or an `rdoc-NAME:` target that stands alone in text. */
export function bareLink(target: string): Link | Image {
  if (target.startsWith(IMAGE_SCHEME)) return { ...explicitImage(target), bare: true }
  const link = resolveTarget(target, [{ type: 'text', value: shownPart(target), literal: true }])
  if (IMAGE_ENDING.test(target) && (link.fromRoot || WEB_SCHEME.test(link.url))) {
    return {
      type: 'image',
      url: link.url,
      target,
      bare: true,
      inferred: true,
      ...(link.fromRoot && { fromRoot: true }),
    }
  }
  link.bare = true
  if (target.startsWith('rdoc-') && !target.startsWith(LABEL_SCHEME)) link.labelOnly = true
  return link
}

function shownPart(target: string): string {
  if (target.startsWith('www.')) return target
  const rest = target.slice(target.indexOf(':') + 1)
  if (target.startsWith(LABEL_SCHEME)) return rest.replace(/^(?:label|footmark|foottext)-/, '')
  return target.startsWith('rdoc-') ? rest : rest.replace(/^\/+/, '')
}

function resolveTarget(target: string, children: Inline[]): Link {
  const link: Link = { type: 'link', url: target, target, children }
  if (target.startsWith('www.')) link.url = `http://${target}`
  else if (target.startsWith('link:')) {
    link.url = target.slice('link:'.length)
    link.fromRoot = true
  } else if (target.startsWith(LABEL_SCHEME)) {
    const colon = target.indexOf(':', LABEL_SCHEME.length)
    link.url = `#${target.slice(LABEL_SCHEME.length, colon < 0 ? undefined : colon)}`
    if (colon >= 0) link.id = target.slice(colon + 1)
  }
  return link
}

function explicitImage(target: string): Image {
  const rest = target.slice(IMAGE_SCHEME.length)
  const colon = rest.search(/:(?!\/)/)
  if (colon < 0) return { type: 'image', url: rest, target }
  return { type: 'image', url: rest.slice(0, colon), alt: rest.slice(colon + 1), target }
}
