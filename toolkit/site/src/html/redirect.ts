import { hrefOfPath } from '@rdoc-markup/project'
import { html } from './template.js'

/** A page that sends its reader on. It needs no script, and browsers take the fragment along. */
export function redirectPage(from: string, to: string): string {
  const href = hrefOfPath(to, from)
  return html`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>Moved</title>
<link rel="canonical" href="${href}">
<meta http-equiv="refresh" content="0; url=${href}">
<p>This page is now <a href="${href}">${to}</a>.</p>
</html>
`.text
}
