import type { Warning } from '@rdoc-markup/markup'
import type { Project, ProjectFile } from '@rdoc-markup/project'
import { type Diagnostic, DiagnosticSeverity } from 'vscode-languageserver'
import { rangeOf, type View } from '../view.js'

/** An editor asks for fixes each time that the cursor moves. Any change gives a new Project. */
const known = new WeakMap<Project, Map<ProjectFile, Warning[]>>()

/** What `--check` says about the file. */
export function warningsIn({ session, project, workspace, problems, file }: View): Warning[] {
  const ofProject = known.get(project) ?? new Map<ProjectFile, Warning[]>()
  const warnings = ofProject.get(file) ?? [
    ...[...workspace.problems, ...problems].filter((problem) => problem.file === file.shown),
    ...session.checker.check(file).warnings,
  ]
  known.set(project, ofProject.set(file, warnings))
  return warnings
}

export function diagnosticOf({ code, message, fix, position }: Warning): Diagnostic {
  const text = fix ? `${message}. ${fix}` : message
  return { range: rangeOf(position), severity: DiagnosticSeverity.Warning, source: 'rdoc-markup', code, message: text }
}
