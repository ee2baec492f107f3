import { spawnSync } from 'node:child_process'

/** What a shell exits with when it cannot start a command. */
const NOT_STARTED = [126, 127]

/** Shows text in the user's pager, and returns once that has quit. False if there is none, or it cannot be started. */
export function page(text: string, isLookup: boolean): boolean {
  const { RI_PAGER, PAGER, LESS = 'FX' } = process.env
  const chosen = (isLookup ? RI_PAGER : undefined) ?? PAGER
  if (chosen?.trim() === '') return false
  // A pager gets Ctrl-C too, and must not be left behind on the terminal.
  process.on('SIGINT', () => {})
  const { pid, status } = spawnSync(chosen ?? 'less', {
    // Without a shell, nothing complains on a system that has no less.
    shell: chosen !== undefined,
    input: text,
    // R shows colours. As with git, F quits if the text fits and X leaves it on the screen.
    env: { LV: '-c', ...process.env, LESS: `-R ${LESS}` },
    // more reads its keys from standard error.
    stdio: ['pipe', 'inherit', 'inherit'],
  })
  return pid > 0 && !NOT_STARTED.includes(status ?? 0)
}
