/** Holds the ways to make an object's lazy fields, and then their values. */
const HELD = Symbol('lazy')

type Holder = { [HELD]: { makers: Record<string, () => unknown>; values: Record<string, unknown> } }

/** One getter serves all objects, because V8 gives each object that has its own a slow layout. */
const getters = new Map<string, PropertyDescriptor>()

function getterOf(name: string): PropertyDescriptor {
  const getter = getters.get(name) ?? {
    enumerable: true,
    get(this: Holder): unknown {
      const { makers, values } = this[HELD]
      if (!(name in values)) values[name] = makers[name]?.()
      return values[name]
    },
  }
  getters.set(name, getter)
  return getter
}

/** Adds fields that are made when first asked for, so that a run parses only the comments that it shows. */
export function withLazy<Fields extends object, Lazy>(
  fields: Fields,
  makers: { [Name in keyof Lazy]: () => Lazy[Name] },
): Fields & Readonly<Lazy> {
  Object.defineProperty(fields, HELD, { value: { makers, values: {} } })
  for (const name in makers) Object.defineProperty(fields, name, getterOf(name))
  return fields as Fields & Lazy
}
