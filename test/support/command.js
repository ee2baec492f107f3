import { execFile, spawn, spawnSync } from 'node:child_process'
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

/** As `run`, for commands that can run side by side. */
export function start(args, { input = '', cwd, env, command = COMMAND } = {}) {
  return new Promise((resolve) => {
    const options = { cwd, env: { PATH: process.env.PATH, ...env } }
    const child = execFile(process.execPath, [command, ...args], options, (_, stdout, stderr) =>
      resolve({ stdout, stderr, status: child.exitCode }),
    )
    child.stdin.end(input)
  })
}

export const printed = async (args, options) => (await start(args, options)).stdout

/** Starts `--serve` on a free port for the rest of the test, and gives its address. */
export async function serve(...args) {
  const child = spawn(process.execPath, [COMMAND, '--serve', '--port', '0', ...args], {
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  onTestFinished(() => child.kill())
  const [line] = await once(child.stdout, 'data')
  return /http:\S+/.exec(String(line))[0]
}

/** For `NODE_OPTIONS`. */
export const FAULTY_DISK = `--require ${JSON.stringify(fileURLToPath(new URL('faulty-disk.cjs', import.meta.url)))}`
