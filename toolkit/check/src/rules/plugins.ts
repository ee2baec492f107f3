// The rules of plugins, which judge entries and not texts.
import { append, type Warning, type WarningCode } from '@rdoc-markup/markup'
import { type Entry, type Model, originalOf, type ProjectFile } from '@rdoc-markup/project'

export function pluginRules({ project, workspace }: Model): (file: ProjectFile) => Warning[] {
  const rules = [...(workspace.options.extensions?.rules ?? [])]
  const entries = new Map<string, Entry[]>()
  for (const entry of rules.length > 0 ? project.entries() : []) append(entries, entry.file, entry)
  return (file) =>
    (entries.get(file.shown) ?? []).flatMap((entry) =>
      rules.flatMap(([code, rule]) => {
        const [message, point] = [rule(entry), { line: entry.line, column: 1 }]
        const position = entry.nameRange ? originalOf(file).span(...entry.nameRange) : { start: point, end: point }
        return message === undefined ? [] : { code: code as WarningCode, message, position }
      }),
    )
}
