import { formatOfPath } from '@rdoc-markup/formats/on-demand'
import { MarkupError, type Warning } from '@rdoc-markup/markup'
import { decodeBytes } from '@rdoc-markup/markup/encoding'
import { readSources, type SourceFile } from '@rdoc-markup/source'
import { withText } from '../project-file.js'
import type { ProjectFile, Saved } from '../types.js'
import { Checkout, type DiskEntry } from './checkout.js'
import { Finder, type Found } from './finder.js'
import { GENERATED, saysGenerated } from './generated.js'
import { mostBytesFor, readWhole } from './host.js'
import { isLanguage, kindOf } from './kinds.js'
import { Settings } from './settings.js'
import { inBatches, NO_THREADS } from './sharing.js'

/** A project's files as they are at one moment: it finds them and reads them, and remembers the rules that it meets. */
export class Workspace extends Settings {
  readonly checkout: Checkout = new Checkout(this.host, this.root, this.named)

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
    const files = found.flatMap((file) => this.#tryToOpen(file, onError))
    const code = files.flatMap(({ text, kind }) => (isLanguage(kind) ? { text, language: kind } : []))
    const batches = inBatches(code, ({ text }) => text.length)
    const finish = threads.share<typeof code, SourceFile[]>('read', batches)
    const showProgress = (done: number): void =>
      onProgress?.(Math.floor((found.length * done) / batches.length), found.length)
    const sources = finish((batch) => readSources(batch, prism), showProgress)
      .flat()
      .values()
    if (found.length > 0) onProgress?.(found.length, found.length)
    return files.map((file) => ({ ...file, source: isLanguage(file.kind) ? sources.next().value : undefined }))
  }

  /** The same file with another text. */
  changed(file: ProjectFile, text: string): ProjectFile {
    return withText(file, text, file.kind === 'ruby' ? this.host.prism() : undefined)
  }

  #tryToOpen(found: Found, onError: (file: Found, error: MarkupError) => void): ProjectFile[] {
    try {
      return [this.open(found)]
    } catch (error) {
      if (!(error instanceof MarkupError)) throw error
      // The caller has chosen that encoding, and would choose it for every file.
      if (error.code === 'unknown-encoding' && this.options.encoding !== undefined) throw error
      onError(found, error)
      return []
    }
  }
}
