import { formatOfPath } from '@rdoc-markup/formats/on-demand'
import { type FileReader, MarkupError, type Warning } from '@rdoc-markup/markup'
import { decodeBytes } from '@rdoc-markup/markup/encoding'
import type { Prism } from '@rdoc-markup/prism'
import { readSource, readSources, type SourceFile } from '@rdoc-markup/source'
import { type Host, mostBytesFor, readWhole } from '../disk/host.js'
import { includeReader } from '../disk/include-reader.js'
import { holdsSecrets, isLanguage, kindOf } from '../disk/kinds.js'
import { parentOf } from '../disk/paths.js'
import { inBatches, NO_THREADS } from '../disk/sharing.js'
import type { ProjectOptions } from '../settings/options.js'
import { Settings } from '../settings/settings.js'
import { Checkout, type DiskEntry } from './checkout.js'
import { Finder } from './finder.js'
import { GENERATED, saysGenerated } from './generated.js'
import { headerOf } from './page-header.js'
import type { Found, ProjectFile, Saved } from './project-file.js'

const unavailable = (): never => {
  throw new Error('a loose text has no files')
}
const NO_FILES = { read: unavailable, list: unavailable, look: () => undefined }

/** A project's files as they are at one moment: it finds them and reads them, and remembers the rules that it meets. */
export class Workspace extends Settings {
  readonly checkout: Checkout = new Checkout(this.host, this.root, this.named)

  /** For texts that lie in no folder, as the playground's and standard input do. Only Ruby needs Prism. */
  static loose(options: ProjectOptions, prism: () => Prism = unavailable): Workspace {
    const host: Host = { files: NO_FILES, workingFolder: '/', detect: unavailable, yaml: unavailable, prism }
    return new Workspace(host, [], { ...options, root: '/' })
  }

  /** Nothing is known of the files and the names around its texts. */
  get isLoose(): boolean {
    return this.host.files === NO_FILES
  }

  /** The files that the named paths mean. */
  find(): Found[] {
    return new Finder(this, this.checkout, (path, warning) => this.report(path, warning)).find(this.named)
  }

  /** The files in a folder that nobody has named, if it is there. What is wrong with them is not reported. */
  findBeside(path: string): Found[] {
    const folder = this.checkout.entryAt(this.absolute(path))
    if (folder?.kind !== 'folder') return []
    const found = new Finder(this, this.checkout, () => {}).find([folder.absolute])
    return found.map((file) => ({ ...file, reach: 'beside' }))
  }

  /** One file that is no part of the documentation, such as a gemspec. It may be written if it is the project's own. */
  other({ absolute, standing, isLink }: DiskEntry): Found {
    const obstacle =
      standing === 'own' && !isLink ? undefined : 'it is a link, or git does not keep it in this repository'
    return { path: this.pathOf(absolute), kind: kindOf(absolute), reach: 'beside', obstacle }
  }

  /** A file as text, whatever its kind. It throws a `MarkupError` if the file cannot be read. */
  open(found: Found): ProjectFile & { saved: Saved } {
    const { files, detect } = this.host
    const { path } = found
    const shown = this.shown(path)
    const { encoding, tabWidth } = this.forFile(path)
    const bytes = readWhole(files, this.absolute(path), mostBytesFor(this.options.limits), shown)
    const warnings: Warning[] = []
    const onWarning = (warning: Warning): void => void warnings.push(warning)
    const decoded = decodeBytes(bytes, shown, { encoding, format: formatOfPath(path), detect, onWarning })
    const saved = { bytes, decoded }
    const { text } = decoded
    const obstacle = found.obstacle ?? (saysGenerated(text, found.kind) ? GENERATED : undefined)
    return { ...found, obstacle, shown, text, format: this.formatOf(path), tabWidth, saved, warnings }
  }

  /** The files that can be read, with their source code parsed. One that cannot never stops the others. */
  read(found: readonly Found[], onError: (file: Found, error: MarkupError) => void): ProjectFile[] {
    const { threads = NO_THREADS, prism } = this.host
    const { onProgress } = this.options
    threads.expect(found.reduce((sum, { kind, size = 0 }) => sum + (isLanguage(kind) ? size : 0), 0))
    const files = found.flatMap((file) => {
      try {
        return this.open(file)
      } catch (error) {
        // The caller has chosen that encoding, and would choose it for every file.
        if (!(error instanceof MarkupError) || (error.code === 'unknown-encoding' && this.options.encoding)) throw error
        onError(file, error)
        return []
      }
    })
    const code = files.flatMap(({ text, kind }) => (isLanguage(kind) ? { text, language: kind } : []))
    const batches = inBatches(code, ({ text }) => text.length)
    const finish = threads.share<typeof code, SourceFile[]>('read', batches)
    const showProgress = (done: number): void =>
      onProgress?.(Math.floor((found.length * done) / batches.length), found.length)
    const sources = finish((batch) => readSources(batch, prism), showProgress)
      .flat()
      .values()
    if (found.length > 0) onProgress?.(found.length, found.length)
    return files.map((file) => this.#withSource(file, isLanguage(file.kind) ? sources.next().value : undefined))
  }

  /** The same file with another text, which is parsed if it is source code. */
  changed(file: ProjectFile, text: string): ProjectFile {
    const prism = file.kind === 'ruby' ? this.host.prism() : undefined
    return this.#withSource({ ...file, text }, isLanguage(file.kind) ? readSource(text, file.kind, prism) : undefined)
  }

  /** A file whose text does not come from the disk, as an editor's does not. */
  withText(path: string, text: string, more?: Partial<ProjectFile>): ProjectFile {
    const read = { kind: kindOf(path, () => text), format: this.formatOf(path), tabWidth: this.forFile(path).tabWidth }
    return this.changed({ path, shown: this.shown(path), text, reach: 'named', ...read, ...more }, text)
  }

  /** Finds what the file at `path` includes. Nothing does if directives are switched off. */
  includeReader(path: string): FileReader | undefined {
    if (this.isLoose) return this.options.readFile
    if (this.options.directives === false) {
      return () => {
        throw new Error('directives are switched off')
      }
    }
    const { includePath, encoding } = this.forFile(path)
    const home = parentOf(this.absolute(path))
    const read = includeReader(this.host, { home, includePath, root: this.root, encoding })
    return (name, from) => {
      const file = read(name, from)
      if (file && holdsSecrets(this.pathOf(file.path))) throw new Error('such a file may hold secrets')
      return file && { ...file, path: this.pathOf(file.path) }
    }
  }

  /** A comment that has only a plugin's directive is not empty, although the reader of its file must take it to be. */
  #withSource(file: ProjectFile, source: SourceFile | undefined): ProjectFile {
    for (const name of this.options.extensions?.directives.keys() ?? [])
      for (const comment of source?.comments ?? [])
        if (comment.isEmpty && file.text.slice(comment.start, comment.end).includes(`:${name}:`))
          comment.isEmpty = undefined
    return { ...file, source, format: (!source && headerOf(file.text).format) || file.format }
  }
}
