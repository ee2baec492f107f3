const FRONT_MATTER = /^--- *\n((?:#.*\n){0,50}[\w"'-][^\n:]{0,200}:(?=[ \n])[\s\S]*?)\n(?:---|\.\.\.) *(?:\n|$)/

/** YAML between fences at the very start. It must begin with a key, or it is a rule and a heading after all. */
export function findFrontMatter(text: string): { value: string; end: number } | undefined {
  const match = FRONT_MATTER.exec(text)
  return match ? { value: match[1] as string, end: match[0].length } : undefined
}
