// What each file defines, once its C variables are linked and its tags and macros are carried out.
import { type Definition, linkC } from '@rdoc-markup/source'
import { type ProjectFile, type ProjectFiles, warningAt } from '../files/project-file.js'
import type { ProjectWarning } from '../settings/options.js'
import { asYardReads } from './as-yard-reads.js'
import type { Comments } from './comments.js'
import { Declarations } from './declarations.js'
import type { Expansion } from './expansion.js'
import { type Kinship, Macros } from './macros.js'

export interface FileDefinitions {
  file: ProjectFile
  /** In order. A C method may have its code and comment in another file, which is its `home`. */
  parts: { home: ProjectFile; definitions: readonly Definition[] }[]
}

export function definitionsIn(
  files: ProjectFiles,
  comments: Comments,
  expansion: Expansion,
  kinship: Kinship,
  problems: ProjectWarning[],
): FileDefinitions[] {
  const { options, yard } = comments.workspace
  const hasTags = ({ source, kind }: ProjectFile): boolean =>
    kind !== 'rbs' && source?.comments.some(({ tags }) => tags) === true
  const tagged = options.tags === false ? [] : files.all.filter(hasTags)
  const macros = new Macros(tagged, comments, expansion, kinship)
  const declarations = new Map<ProjectFile, Declarations>()
  const partOf = (home: ProjectFile, typed: readonly Definition[]): FileDefinitions['parts'][number] => {
    const all = yard && home.kind !== 'rbs' ? asYardReads(typed, home) : typed
    if (tagged.length === 0 || home.kind === 'rbs') return { home, definitions: all }
    const declared = declarations.get(home) ?? new Declarations(home, comments, macros, expansion)
    declarations.set(home, declared)
    return { home, definitions: declared.of(all) }
  }
  const cFiles = new Map(files.all.flatMap(({ path, source }) => (source?.c ? [[path, source.c]] : [])))
  const linked = linkC(cFiles, (path, call) => {
    const file = files.at(path) as ProjectFile
    const warning = warningAt(file, call, 'unknown-owner', 'The class or module of this definition cannot be found')
    const fix = 'Say what its variable holds in a comment, such as /* mShop = rb_define_module("Shop"); */'
    problems.push({ ...warning, fix, file: file.shown })
  })
  return files.all.map((file) => {
    const inC = (linked.get(file.path) ?? []).map(({ path, definition }) =>
      partOf(files.at(path) ?? file, [definition]),
    )
    return { file, parts: [...inC, partOf(file, file.source?.definitions ?? [])] }
  })
}
