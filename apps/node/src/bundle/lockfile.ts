// What a `Gemfile.lock` says about where each gem comes from.

export interface LockedGem {
  name: string
  /** With the platform, if the lockfile names one: `1.16.0-x86_64-linux`. */
  version: string
  source: 'GEM' | 'GIT' | 'PATH'
  /** The URL of a repository, or a folder. */
  remote: string
  revision: string
}

/** Names and versions become parts of paths, so they may hold no slash. Deeper lines list what a gem depends on. */
const SPEC = /^ {4}(\w[\w.-]*) \((\w[\w.-]*)\)\r?$/gm

export function lockedGemsIn(text: string): LockedGem[] {
  return text.split(/^(?=[A-Z])/m).flatMap((section) => {
    const source = (['GEM', 'GIT', 'PATH'] as const).find((each) => section.startsWith(each))
    if (!source) return []
    const remote = /^ {2}remote: (.*)/m.exec(section)?.[1] ?? ''
    const revision = /^ {2}revision: (\w*)/m.exec(section)?.[1] ?? ''
    return Array.from(section.matchAll(SPEC), ([, name = '', version = '']) => ({
      name,
      version,
      source,
      remote,
      revision,
    }))
  })
}
