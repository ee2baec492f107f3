import { characterEntities } from 'character-entities'

/** The text that the entity `&name;` stands for. */
export function characterNamed(name: string): string | undefined {
  return Object.hasOwn(characterEntities, name) ? characterEntities[name] : undefined
}
