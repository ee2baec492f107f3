const withoutEnding = (path: string): string => path.replace(/\.(?:rb|rdoc|txt|md)$/i, '')

/** A page answers to its path and to its file's name, with or without the ending. Paths win over names. */
export function pageNames(files: readonly string[]): Map<string, string> {
  const names = new Map<string, string>()
  const nameOf = (file: string): string => file.slice(file.lastIndexOf('/') + 1)
  for (const spell of [String, withoutEnding, nameOf, (file: string) => withoutEnding(nameOf(file))])
    for (const file of files) if (!names.has(spell(file))) names.set(spell(file), file)
  return names
}
