import { randomUUID } from 'node:crypto'
import { type TextDocument, Uri, ViewColumn, type WebviewPanel, window } from 'vscode'
import type { LanguageClient } from 'vscode-languageclient/node'

/** The one panel that shows a file as it will look. It follows the editor that has the focus. */
export class Preview {
  readonly #home: Uri
  readonly #client: () => Promise<LanguageClient>
  #panel: WebviewPanel | undefined
  #document: TextDocument | undefined

  constructor(home: Uri, client: () => Promise<LanguageClient>) {
    this.#home = home
    this.#client = client
  }

  open(document: TextDocument): void {
    this.#panel ??= this.#createPanel()
    this.#panel.reveal(undefined, true)
    this.follow(document)
  }

  follow(document: TextDocument): void {
    this.#document = document
    void this.update(document)
  }

  async update(document: TextDocument | undefined): Promise<void> {
    if (!this.#panel || !document || document !== this.#document) return
    const textDocument = { uri: document.uri.toString() }
    const html = await (await this.#client()).sendRequest<string | null>('rdoc-markup/preview', { textDocument })
    if (!this.#panel || document !== this.#document) return
    const { webview } = this.#panel
    this.#panel.title = `Preview ${document.uri.path.replace(/.*\//, '')}`
    await webview.postMessage({ html: html ?? '', base: webview.asWebviewUri(document.uri).toString() })
  }

  #createPanel(): WebviewPanel {
    const place = { viewColumn: ViewColumn.Beside, preserveFocus: true }
    const panel = window.createWebviewPanel('rdoc-markup.preview', 'Preview', place, { enableScripts: true })
    const { webview } = panel
    const [script, styles] = ['preview.js', 'preview.css'].map((name) =>
      webview.asWebviewUri(Uri.joinPath(this.#home, name)),
    )
    const nonce = randomUUID()
    const policy = `default-src 'none'; img-src ${webview.cspSource} https: data:; style-src ${webview.cspSource}; script-src 'nonce-${nonce}'`
    webview.html = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<link rel="stylesheet" href="${styles}">
<main class="rdoc-markup"></main>
<script nonce="${nonce}" src="${script}"></script>
</html>`
    // The page asks for its content each time that it is loaded.
    webview.onDidReceiveMessage(() => this.update(this.#document))
    panel.onDidDispose(() => {
      this.#panel = undefined
    })
    return panel
  }
}
