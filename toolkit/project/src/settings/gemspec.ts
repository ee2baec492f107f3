import { namesIn, startOf } from '../disk/host.js'
import { isInside } from '../disk/paths.js'
import type { Settings } from './settings.js'

const MOST_BYTES = 100_000
const LITERAL_NAME = /^[^#\n]{0,200}?(?:Specification\.new[ (]+|^[ \t]*\w+\.name *= *)(["'])([\w.-]+)\1/m

/** The name of the gem in the root, if its gemspec spells that out. Of several, the shortest is the one that the others add to. */
export function gemNameOf(settings: Settings): string | undefined {
  const { files } = settings.host
  const gemspecs = namesIn(files, settings.root).filter((name) => name.endsWith('.gemspec'))
  const [gemspec] = gemspecs.sort().sort((first, second) => first.length - second.length)
  const real = gemspec && files.look(settings.absolute(gemspec))?.real
  return real && isInside(settings.realRoot, real)
    ? LITERAL_NAME.exec(startOf(files, real, MOST_BYTES))?.[2]
    : undefined
}
