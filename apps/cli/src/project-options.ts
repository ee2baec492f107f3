// From the flags to what the project layer wants to know.
import { resolve } from 'node:path'
import { portable } from '@rdoc-markup/node'
import { nodeHost } from '@rdoc-markup/node/host'
import type { ProjectOptions } from '@rdoc-markup/project'
import { fromRubyRegExp } from '@rdoc-markup/project/ruby-regexp'
import { Settings } from '@rdoc-markup/project/settings'
import type { Flags } from './flags.js'
import { progressOf } from './progress.js'
import { UsageError, warningsAbout } from './report.js'

function patternOf(source: string): RegExp {
  try {
    return fromRubyRegExp(source)
  } catch (error) {
    throw new UsageError(`--exclude cannot be "${source}": ${(error as Error).message}`)
  }
}

/** A file outside the working folder is easier to find by its whole path. */
export const shownPath = (file: string): string => (/^\.\.(?:\/|$)/.test(file) ? resolve(file) : file)

export function projectOptions(flags: Flags): ProjectOptions {
  const { visibility, encoding, lenient, tags, limits, tabWidth, title, webcvs, extensions, readAs } = flags
  return {
    ...{ visibility, encoding, lenient, tags, limits, tabWidth, title, webcvs, extensions, readAs },
    ...(flags.root !== undefined && { root: portable(flags.root), keepsBase: true }),
    pageDir: flags['page-dir'] && portable(flags['page-dir']),
    staticPaths: flags['copy-files']?.map(portable),
    stylesheets: flags.stylesheets?.map(portable),
    embedMixins: flags.embedMixins,
    showHash: flags['show-hash'],
    hyperlinkAll: flags['hyperlink-all'],
    excludedWords: flags['autolink-excluded-words']?.split(','),
    format: flags.markup,
    mainPage: flags.main && portable(flags.main),
    exclude: flags.exclude?.map(patternOf),
    includePath: flags.include?.map(portable),
    directives: !flags['no-directives'],
    onWarning: (warning) => warningsAbout(shownPath(warning.file))(warning),
    onProgress: progressOf('Reading file', flags),
  }
}

/** The settings for files that are converted one by one. */
export function settingsFor(paths: readonly string[], flags: Flags, changes?: ProjectOptions): Settings {
  return new Settings(nodeHost(), paths.map(portable), { ...projectOptions(flags), ...changes })
}
