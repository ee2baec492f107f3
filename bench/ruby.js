import { spawn, spawnSync } from 'node:child_process'
import { createInterface } from 'node:readline'
import { fileURLToPath } from 'node:url'

export const isInstalled = (command) => spawnSync(command, ['--version']).status === 0

/** Ruby's RDoc in a process of its own, or nothing where there is no Ruby. */
export async function startRuby(corpus) {
  if (!isInstalled('ruby')) return undefined
  const child = spawn('ruby', ['-W0', fileURLToPath(new URL('peer.rb', import.meta.url))], {
    stdio: ['pipe', 'pipe', 'inherit'],
  })
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]()
  const ask = async (line) => {
    child.stdin.write(`${line}\n`)
    const { value, done } = await lines.next()
    if (done) throw new Error('Ruby stopped')
    return value
  }
  return {
    version: await ask(JSON.stringify(corpus)),
    time: async (task) => Number(await ask(task)),
    stop: () => child.stdin.end(),
  }
}
