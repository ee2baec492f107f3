import type { Language } from './types.js'

const ENDINGS: [Language, RegExp][] = [
  ['ruby', /\.rbw?$/i],
  ['c', /\.(?:c|h|cc|cpp|cxx|y)$/i],
  ['rbs', /\.rbs$/i],
]

/** The language that a file's ending names. */
export function languageOfPath(path: string): Language | undefined {
  return ENDINGS.find(([, ending]) => ending.test(path))?.[0]
}

/** The same, but a file without an ending is Ruby if its first line says so, as `bin/cart` does. */
export function languageOfFile(path: string, text: string): Language | undefined {
  const isScript = /^#!.*\bruby/.test(text) && !/\.\w+$/.test(path)
  return isScript ? 'ruby' : languageOfPath(path)
}

const DEFINITIONS = [/^(?:class|module) +[A-Z][\w:]*(?: *[<#;].*)?\r?$/m, /^(?:void +)?Init_\w+ *\(/m]

/** Whether a text is plainly a whole file of Ruby or C, with a class that has a body. */
export function isWholeSource(text: string): boolean {
  return DEFINITIONS.some((definition) => {
    const start = text.search(definition)
    return (
      start >= 0 &&
      /^[ \t]+(?:#|\/\*|def |rb_define_)/m.test(text.slice(start)) &&
      /^(?:end|\})\s*?$/m.test(text.slice(start))
    )
  })
}
