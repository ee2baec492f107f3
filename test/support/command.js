import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import { onTestFinished } from 'vitest'

export const COMMAND = fileURLToPath(new URL('../../dist/cli/main.cjs', import.meta.url))

export function run(args, { input = '', cwd, env } = {}) {
  const { stdout, stderr, status } = spawnSync(process.execPath, [COMMAND, ...args], {
    input,
    cwd,
    env: { PATH: process.env.PATH, ...env },
    encoding: 'utf8',
  })
  return { stdout, stderr, status }
}

/** Starts `--serve` on a free port for the rest of the test, and gives its address. */
export async function serve(...args) {
  const child = spawn(process.execPath, [COMMAND, '--serve', '--port', '0', ...args], {
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  onTestFinished(() => child.kill())
  const [line] = await once(child.stdout, 'data')
  return /http:\S+/.exec(String(line))[0]
}
