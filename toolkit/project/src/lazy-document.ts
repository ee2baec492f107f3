import type { Document } from '@rdoc-markup/markup'

/** Holds an object's document, or the way to make it. */
const HELD = Symbol('document')

/** One getter serves all objects, because V8 gives each object that has its own a slow layout. */
const DOCUMENT: PropertyDescriptor = {
  enumerable: true,
  get(this: { [HELD]: { document?: Document; make(): Document } }): Document {
    const held = this[HELD]
    held.document ??= held.make()
    return held.document
  },
}

/** Adds a `document` that is made when first asked for. */
export function withDocument<Fields extends object>(
  fields: Fields,
  make: () => Document,
): Fields & { document: Document } {
  Object.defineProperty(fields, HELD, { value: { document: undefined, make } })
  return Object.defineProperty(fields, 'document', DOCUMENT) as Fields & { document: Document }
}
