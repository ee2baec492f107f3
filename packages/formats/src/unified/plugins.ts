import { fromMdast } from '@rdoc-markup/markdown'
import {
  type Document,
  type Limits,
  type ParseOptions,
  resolveLimits,
  warnOfMisspeltOptions,
} from '@rdoc-markup/markup'
import { ToHast, type ToHastOptions } from '@rdoc-markup/to-html'
import { type ToMarkdownOptions, ToMdast } from '@rdoc-markup/to-markdown'
import { needsGuards, ToRdoc, type ToRdocOptions } from '@rdoc-markup/to-rdoc'
import type { Root as HastRoot } from 'hast'
import type { Root as MdastRoot } from 'mdast'
import type { Plugin } from 'unified'
import { parse } from '../index.js'
import { reporting } from './messages.js'

/** Tells `rdocStringify` that text which looks like a directive was not one where it came from, and must not become one. */
const NEEDS_GUARDS = 'rdocEscapesDirectives'

/** Parses RDoc, or another `format`, to a Document. */
export const rdocParse: Plugin<[(ParseOptions | undefined)?], string, Document> = function (options) {
  this.parser = (text, file) => {
    file.data[NEEDS_GUARDS] = needsGuards(options ?? {})
    return reporting(file, options?.onWarning, (onWarning) => parse(text, { path: file.path, ...options, onWarning }))
  }
}

/** Writes a Document as RDoc. */
export const rdocStringify: Plugin<[(ToRdocOptions | undefined)?], Document, string> = function (options) {
  const formatter = new ToRdoc(options)
  this.compiler = (tree, file) =>
    reporting(file, options?.onWarning, (onWarning) =>
      formatter.convert(tree as Document, { onWarning, directives: file.data[NEEDS_GUARDS] === true }),
    )
}

/** Turns a Document into mdast. Tables, strikethrough, tasks and footnotes need remark-gfm to be written. */
export const rdocRemark: Plugin<[(ToMarkdownOptions | undefined)?], Document, MdastRoot> = (options) => {
  const formatter = new ToMdast(options)
  return (tree, file) => reporting(file, options?.onWarning, (onWarning) => formatter.convert(tree, { onWarning }))
}

/** Turns mdast into a Document. */
export const remarkRdoc: Plugin<[({ limits?: Partial<Limits> | undefined } | undefined)?], MdastRoot, Document> = (
  options,
) => {
  const limits = resolveLimits(options?.limits)
  return (tree, file) => {
    file.data[NEEDS_GUARDS] = true
    const document = reporting(file, undefined, (onWarning) => {
      warnOfMisspeltOptions(options ?? {}, ['limits'], onWarning)
      return fromMdast(tree, { limits, keepsPositions: true, positionOf: (node) => node.position })
    })
    return tree.position ? { ...document, position: tree.position } : document
  }
}

/** Turns a Document into hast, with the elements that `ToHtml` writes, or with `plain` the usual ones. */
export const rdocRehype: Plugin<[(ToHastOptions | undefined)?], Document, HastRoot> = (options) => {
  const formatter = new ToHast(options)
  return (tree, file) => reporting(file, options?.onWarning, (onWarning) => formatter.convert(tree, { onWarning }))
}
