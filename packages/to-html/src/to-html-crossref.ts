import {
  CROSS_REFERENCE_OPTION_NAMES,
  type CrossReferenceOptions,
  contextPage,
  Linker,
  type Resolver,
} from '@rdoc-markup/formatter/crossref'
import { type Code, expectType, type Link, type Verbatim } from '@rdoc-markup/markup'
import type { ToHtmlOptions } from './options.js'
import { ToHtml } from './to-html.js'

/** The options of `ToHtmlCrossref`. */
export interface ToHtmlCrossrefOptions extends ToHtmlOptions, CrossReferenceOptions {
  store: Resolver
}

/** HTML in which the names of known classes, methods and pages are links. */
export class ToHtmlCrossref extends ToHtml {
  readonly #linker: Linker

  constructor(options: ToHtmlCrossrefOptions) {
    expectType('options.store', options?.store, 'object')
    super({ ...options, fromPath: options.fromPath ?? contextPage(options) })
    this.#linker = new Linker(options, (warning) => this.warn(warning))
    this.addHandling(this.#linker.pattern, this.#linker.handler)
  }

  override code(node: Code): string {
    const linked = this.inLink ? undefined : this.#linker.linkCode(node)
    return linked ? this.renderAll(linked) : super.code(node)
  }

  override link(node: Link): string {
    return super.link(this.#linker.resolveLink(node))
  }

  override verbatim(node: Verbatim): string {
    const types = node.language === 'rbs' ? this.#linker.linkTypes(node.value) : []
    return types.length > 1 ? `\n<pre class="rbs">${this.renderAll(types)}</pre>\n` : super.verbatim(node)
  }

  /** @internal */
  protected override optionNames(): string[] {
    return [...super.optionNames(), ...CROSS_REFERENCE_OPTION_NAMES]
  }
}
