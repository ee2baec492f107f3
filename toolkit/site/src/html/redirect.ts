import { hrefOfPath } from '@rdoc-markup/project'
import { ASSET_FOLDER } from '../browser/data.js'
import { POLICY } from './layout.js'
import { html } from './template.js'

/** A page that sends its reader on. The script takes the fragment along, which the refresh alone would lose. */
export function redirectPage(from: string, to: string): string {
  const href = hrefOfPath(to, from)
  return html`<!doctype html>
<html lang="en">
<meta charset="utf-8">
${POLICY}<title>Moved</title>
<link rel="canonical" href="${href}">
<script src="${hrefOfPath(`${ASSET_FOLDER}/site.js`, from)}" data-moved="${href}"></script>
<meta http-equiv="refresh" content="0; url=${href}">
<p>This page is now <a href="${href}">${to}</a>.</p>
</html>
`.text
}
