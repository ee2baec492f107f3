import { MarkupError } from '../errors.js'
import { limitError } from '../limits.js'
import type { ReadSettings } from '../reading.js'
import type { Position } from '../tree.js'
import type { FileReader, IncludedFile } from './pre-process.js'

/** Counted for every include, so that many includes of an empty file reach the limit too. */
const LEAST_INCLUDE_LENGTH = 100

/** Follows the includes of one document, within the limits. */
export class Includes {
  readonly #readFile: FileReader | undefined
  readonly #settings: ReadSettings
  readonly #open: (string | undefined)[]
  #length = 0

  constructor(readFile: FileReader | undefined, path: string | undefined, settings: ReadSettings) {
    this.#readFile = readFile
    this.#settings = settings
    this.#open = [path]
  }

  /** Gives the file's text to `use`, which may include further files. A failure is a warning and gives nothing. */
  include<Result>(name: string, position: Position, use: (text: string) => Result): Result | undefined {
    const { limits, onWarning } = this.#settings
    this.charge(LEAST_INCLUDE_LENGTH, position)
    const file = this.#read(name)
    if (typeof file === 'string') {
      onWarning?.({
        code: 'include-failed',
        message: `${name} is not included: ${file}`,
        fix: this.#readFile ? 'Check the name and the include path' : 'Pass new PreProcess({ readFile }) as directives',
        position,
      })
      return undefined
    }
    if (this.#open.length > limits.includeDepth) throw limitError('includeDepth', limits, position)
    this.charge(file.text.length, position)
    this.#open.push(file.path)
    const result = use(file.text)
    this.#open.pop()
    return result
  }

  /** Counts characters that an include adds. */
  charge(length: number, position: Position): void {
    const { limits } = this.#settings
    this.#length += length
    if (this.#length > limits.includedLength) throw limitError('includedLength', limits, position)
  }

  /** The file, or why it cannot be had. */
  #read(name: string): IncludedFile | string {
    if (!this.#readFile) return 'no file reader was given'
    try {
      const file = this.#readFile(name, this.#open.at(-1))
      if (!file) return 'there is no such file'
      return this.#open.includes(file.path) ? 'it includes itself' : file
    } catch (error) {
      if (error instanceof MarkupError && error.code === 'include-too-large') throw error
      return error instanceof Error ? error.message : String(error)
    }
  }
}
