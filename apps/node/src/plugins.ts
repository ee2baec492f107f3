// Loads plugins, and stands between them and the toolkit: whatever one throws or returns, the error names it.
import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { type Handler, literal, withHandlings } from '@rdoc-markup/formatter'
import {
  checkDocument,
  type DirectiveHandler,
  type Inline,
  Markup,
  WARNING_CODES,
  wrongArgument,
} from '@rdoc-markup/markup'
import type { Entry, Extensions } from '@rdoc-markup/project'

/** What a plugin is given. */
export interface PluginApi {
  /** Replaces each match in prose with nodes or with plain text. Returning nothing leaves it. */
  addPattern(pattern: RegExp, handler: Handler): void
  /** Makes `:name:` a directive. */
  addDirective(name: string, handler: DirectiveHandler): void
  /** The rule is called for each entry that is shown. Its message becomes a warning with this code. */
  addRule(code: string, rule: (entry: Entry) => string | undefined): void
}

/** The default export of a plugin's module. */
export type Plugin = (docs: PluginApi) => void | Promise<void>

const NAME = /^[a-z][\w-]*$/i
const RULE_NAME = /^[a-z]+(?:-[a-z]+)*$/

function failure(plugin: string, part: string, cause: unknown): Error {
  const reason = cause instanceof Error ? cause.message : String(cause)
  return new Error(`The plugin ${plugin} failed ${part}: ${reason}`, { cause })
}

/** `false` is what `condition && result` gives. */
const isNothing = (result: unknown): boolean => result === undefined || result === null || result === false

function textFrom(result: unknown): string | undefined {
  if (isNothing(result)) return undefined
  if (typeof result === 'string') return result
  throw wrongArgument('its result', 'a string or nothing', result)
}

function nodesFrom(result: unknown): Inline[] | undefined {
  if (isNothing(result)) return undefined
  if (typeof result === 'string') return [literal(result)]
  const children = [result].flat() as Inline[]
  checkDocument({ type: 'document', children: [{ type: 'paragraph', children }] })
  return children
}

class Plugins implements Extensions {
  readonly directives = new Map<string, DirectiveHandler>()
  readonly rules = new Map<string, (entry: object) => string | undefined>()
  readonly #patterns = new Markup()
  readonly #handlers: ((...given: Parameters<Handler>) => Inline[] | undefined)[] = []

  readonly withPatterns: Extensions['withPatterns'] = (blocks) =>
    this.#handlers.length === 0
      ? blocks
      : withHandlings(blocks, this.#patterns.handlings, (index, ...given) => this.#handlers[Number(index)]?.(...given))

  apiFor(plugin: string): PluginApi {
    const guarded = <Given extends unknown[], Result>(
      part: string,
      run: (...given: Given) => unknown,
      checked: (result: unknown) => Result,
    ) => {
      if (typeof run !== 'function') throw wrongArgument(`the handler of ${part}`, 'a function', run)
      return (...given: Given): Result => {
        try {
          const result = run(...given)
          if (!(result instanceof Promise)) return checked(result)
          result.catch(() => {})
          throw new Error('a handler cannot be async')
        } catch (error) {
          const subject = given[0] as string | Entry | null
          const at = typeof subject === 'string' ? subject : subject?.name
          throw failure(plugin, `in ${part}${at ? `, at "${at}"` : ''}`, error)
        }
      }
    }
    return {
      addPattern: (pattern, handler) => {
        this.#patterns.addRegexpHandling(pattern, String(this.#handlers.length))
        this.#handlers.push(guarded(`the pattern ${pattern}`, handler, nodesFrom))
      },
      addDirective: (name, handler) => {
        if (typeof name !== 'string' || !NAME.test(name)) throw wrongArgument("a directive's name", 'a word', name)
        this.directives.set(name.toLowerCase(), guarded(`the directive :${name}:`, handler, textFrom))
      },
      addRule: (code, rule) => {
        if (typeof code !== 'string' || !RULE_NAME.test(code))
          throw wrongArgument("a rule's name", 'words in lower case with hyphens between them', code)
        if ([...WARNING_CODES, ...this.rules.keys()].includes(code))
          throw new Error(`there is a warning called ${code} already`)
        this.rules.set(
          code,
          guarded(`the rule ${code}`, (entry: object) => rule(entry as Entry), textFrom),
        )
      },
    }
  }
}

/** Each is the path or the URL of a module, or what such a module exports. */
export async function loadPlugins(plugins: readonly (string | URL | Plugin)[]): Promise<Extensions> {
  const loaded = new Plugins()
  for (const [index, plugin] of plugins.entries()) {
    const name = typeof plugin === 'function' ? plugin.name || `at index ${index}` : String(plugin)
    const url = plugin instanceof URL ? plugin : pathToFileURL(resolve(name))
    try {
      if (typeof plugin !== 'function' && url.protocol === 'file:' && !existsSync(url))
        throw new Error('there is no such file')
      const setUp: unknown = typeof plugin === 'function' ? plugin : (await import(url.href)).default
      if (typeof setUp !== 'function') throw wrongArgument('its default export', 'a function', setUp)
      await setUp(loaded.apiFor(name))
    } catch (error) {
      throw failure(name, 'to load', error)
    }
  }
  return loaded
}
