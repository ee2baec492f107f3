import type { Document } from '@rdoc-markup/markup'

/** Each object's document, or the way to make it. */
const documents = new WeakMap<object, Document | (() => Document)>()

/** One getter serves all objects, because V8 gives each object that has its own a slow layout. */
const DOCUMENT: PropertyDescriptor = {
  enumerable: true,
  get(this: object): Document | undefined {
    const held = documents.get(this)
    if (typeof held !== 'function') return held
    const document = held()
    documents.set(this, document)
    return document
  },
}

/** Adds a `document` that is made when first asked for. */
export function withDocument<Fields extends object>(
  fields: Fields,
  make: () => Document,
): Fields & { document: Document } {
  documents.set(fields, make)
  return Object.defineProperty(fields, 'document', DOCUMENT) as Fields & { document: Document }
}
