// A bundler takes this for a page, whose own parser knows the table of entities. That saves 10 kB gzipped.
import { characterEntitiesHtml4 } from 'character-entities-html4'

const COMMON: Record<string, string> = { ...characterEntitiesHtml4, apos: "'" }

/** `name` is letters and digits. A worker that was bundled as a page knows the entities of HTML 4 only. */
export function characterNamed(name: string): string | undefined {
  if (Object.hasOwn(COMMON, name)) return COMMON[name]
  if (typeof document === 'undefined') return undefined
  const element = document.createElement('textarea')
  element.innerHTML = `&${name};`
  // The semicolon is left over if the name is unknown, or only starts with a known one.
  return element.value.endsWith(';') && name !== 'semi' ? undefined : element.value
}
