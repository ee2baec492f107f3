import { part, setting } from './dom.js'

const root = document.documentElement

export function restoreTheme(): void {
  root.style.colorScheme = setting('localStorage', 'theme') ?? ''
}

/** The button switches to the other theme. Switching back follows the system again. */
export function watchThemeButton(): void {
  part('theme').addEventListener('click', () => {
    const other = matchMedia('(prefers-color-scheme: dark)').matches ? 'light' : 'dark'
    root.style.colorScheme = root.style.colorScheme === other ? '' : other
    setting('localStorage', 'theme', root.style.colorScheme)
  })
}
