import type { LoadingHighlighter } from '@rdoc-markup/highlight/options'
import { inBatches, NO_THREADS } from '@rdoc-markup/project/disk'
import type { Code } from '../members.js'
import type { SiteTools } from '../site.js'
import { canPaint, type Painted, paintAll } from './paint.js'
import { Html } from './template.js'

const PLAIN_LANGUAGES = new Set(['text', 'txt', 'plain', 'plaintext', 'rdoc'])

/** The colours of a site's code. They are worked out ahead of its pages, and by other threads where there are any. */
export class Colours {
  /** For the languages that we cannot paint. It is slow to load, and most projects never need it. */
  grammars: LoadingHighlighter | undefined
  readonly #tools: SiteTools
  readonly #painted = new WeakMap<Code, Painted | undefined>()

  constructor(tools: SiteTools) {
    this.#tools = tools
  }

  /** Starts on some code. The function that it gives must be awaited before that code is shown. */
  prepare(blocks: readonly Code[]): () => Promise<void> {
    const { threads = NO_THREADS, prism } = this.#tools
    const plain = blocks.map(({ value, language }): Code => ({ value, language }))
    const batches = inBatches(plain, ({ value }) => value.length)
    threads.expect(plain.reduce((sum, { value }) => sum + value.length, 0))
    const finish = threads.share<Code[], (Painted | undefined)[]>('paint', batches)
    return async () => {
      const results = finish((batch) => paintAll(batch, prism())).flat()
      for (const [index, code] of blocks.entries()) this.#painted.set(code, results[index])
      const languages = new Set(blocks.flatMap(({ language }) => language?.toLowerCase() ?? []))
      const others = [...languages].filter((name) => !canPaint(name) && !PLAIN_LANGUAGES.has(name))
      if (others.length === 0) return
      this.grammars ??= await this.#tools.loadHighlighter()
      await this.grammars.load(others)
    }
  }

  /** Prose has no colours here, and neither has a language that needs a grammar. */
  highlight(code: Code): { language: string; html: Html } | undefined {
    const painted = this.#painted.has(code) ? this.#painted.get(code) : paintAll([code], this.#tools.prism())[0]
    return painted && { language: painted.language, html: new Html(painted.html) }
  }
}
