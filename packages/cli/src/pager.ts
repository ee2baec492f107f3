import { spawnSync } from 'node:child_process'

const NOT_FOUND = [126, 127]

/** Shows text in the user's pager, and returns once that has quit. False if there is none, or it cannot be started. */
export function page(text: string, isLookup: boolean): boolean {
  const { RI_PAGER, PAGER } = process.env
  const pager = (isLookup ? RI_PAGER : undefined) ?? PAGER ?? (process.platform === 'win32' ? '' : 'less')
  if (pager.trim() === '') return false
  // As git sets them: quit if the text fits, show colours, and leave the text on the screen.
  const env = { LESS: 'FRX', LV: '-c', ...process.env }
  // A pager gets Ctrl-C too, and must not be left behind on the terminal.
  process.on('SIGINT', () => {})
  const { status } = spawnSync(pager, {
    shell: true,
    input: text,
    env: withColors(env),
    stdio: ['pipe', 'inherit', 'ignore'],
  })
  return !NOT_FOUND.includes(status ?? 0)
}

/** Without R, less shows colour codes as text. */
function withColors(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  return /r/i.test(env.LESS ?? '') ? env : { ...env, LESS: `-R ${env.LESS}` }
}
