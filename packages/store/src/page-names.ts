/** A page answers to its path and to its file's name, with or without the ending. Full paths win. */
export function pageNames(files: readonly string[]): Map<string, string> {
  const names = new Map(files.map((file) => [file, file]))
  for (const file of files) {
    const base = file.slice(file.lastIndexOf('/') + 1)
    for (const name of [base, ...[file, base].map((path) => path.replace(/\.(?:rb|rdoc|txt|md)$/i, ''))])
      if (!names.has(name)) names.set(name, file)
  }
  return names
}
