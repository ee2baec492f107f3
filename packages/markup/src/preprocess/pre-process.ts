import { expectOptional, expectType } from '../arguments.js'
import type { Directive, Document } from '../tree.js'

/** A file that an include asked for. */
export interface IncludedFile {
  /** A name that is the same however the file was reached, so that cycles are seen. */
  path: string
  text: string
}

/**
 * Finds the file that `:include: name` means in the file at `from`. It returns nothing if there is none, and throws
 * to refuse. `createFileReader` from `rdoc-markup/node` makes one.
 */
export type FileReader = (name: string, from: string | undefined) => IncludedFile | undefined

/** Returns text to stand in the directive's place, or nothing to remove it. */
export type DirectiveHandler = (value: string | null, directive: Directive) => string | undefined | void

/** Changes the parsed Document in place, or returns another. */
export type PostProcessor = (document: Document) => Document | undefined | void

/** The options of `PreProcess`. */
export interface PreProcessOptions {
  /** Without it no file is ever read, and an include is a warning. */
  readFile?: FileReader | undefined
}

/** Directives of your own, and the way to included files. Give it to `parse` as the `directives` option. */
export class PreProcess {
  /** @internal */
  readonly readFile: FileReader | undefined
  /** @internal */
  readonly handlers = new Map<string, DirectiveHandler>()
  /** @internal */
  readonly postProcessors: PostProcessor[] = []

  constructor(options: PreProcessOptions = {}) {
    expectType('options', options, 'object')
    expectOptional('options.readFile', options.readFile, 'function')
    this.readFile = options.readFile
  }

  /** Makes `:name:` a directive. A handler for a built-in name takes its place. */
  register(name: string, handler: DirectiveHandler = () => undefined): this {
    expectType('name', name, 'string')
    expectType('handler', handler, 'function')
    this.handlers.set(name.toLowerCase(), handler)
    return this
  }

  /** Runs `handler` on each Document once it is parsed. */
  postProcess(handler: PostProcessor): this {
    expectType('handler', handler, 'function')
    this.postProcessors.push(handler)
    return this
  }
}
