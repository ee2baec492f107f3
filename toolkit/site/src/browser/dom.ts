import { dataPath, dataVariable, type SiteData } from './data.js'

/** Parts are found by `data-part`, because a document can give itself any id or class. */
export function part<Found extends HTMLElement>(name: string): Found {
  return document.querySelector(`[data-part="${name}"]`) as Found
}

/** Strings among the children stay text. */
export function element<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  attributes: Record<string, string>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Name] {
  const created = document.createElement(name)
  for (const [key, value] of Object.entries(attributes)) created.setAttribute(key, value)
  created.append(...children)
  return created
}

/** The address of a path that starts at the root of the site. */
export function fromRoot(path: string): string {
  return (document.documentElement.dataset.root ?? '') + path
}

export function loadData<Name extends keyof SiteData>(name: Name): Promise<SiteData[Name]> {
  const script = element('script', { src: fromRoot(dataPath(name)) })
  return new Promise<SiteData[Name]>((resolve, reject) => {
    script.addEventListener('load', () => resolve(Reflect.get(window, dataVariable(name))))
    script.addEventListener('error', () => reject(new Error(`${dataPath(name)} cannot be loaded`)))
    document.head.append(script)
  }).finally(() => script.remove())
}

/** A browser may refuse storage, and a setting then lasts only as long as the page. */
export function setting(storage: 'localStorage' | 'sessionStorage', name: string, value?: string): string | undefined {
  try {
    if (value !== undefined) window[storage].setItem(`rdoc-markup-${name}`, value)
    return window[storage].getItem(`rdoc-markup-${name}`) ?? undefined
  } catch {
    return value
  }
}
