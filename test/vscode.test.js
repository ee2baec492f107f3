import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { compileFunction } from 'node:vm'
import { buildSync } from 'esbuild'
import { describe, expect, test } from 'vitest'
import { folderWith } from './support/files.js'
import { editorIn } from './support/lsp.js'

describe('the extension for VS Code', () => {
  /** Activates the extension against a mock of VS Code, whose language client talks to the real server. */
  async function activate(names, editor) {
    const seen = { clients: [], commands: {}, posted: [], on: {} }
    const event = (name) => (listener) => Object.assign(seen.on, { [name]: listener })
    const matches = (glob, name) =>
      new RegExp(`^(?:${glob.slice(1, -1).replaceAll(',', '|').replace('*', '.*')})$`).test(name)
    const webview = {
      asWebviewUri: String,
      onDidReceiveMessage() {},
      postMessage: ({ html }) => seen.posted.push(html),
    }
    const vscode = {
      Uri: { joinPath: join },
      ViewColumn: { Beside: 'beside' },
      commands: { registerCommand: (name, run) => Object.assign(seen.commands, { [name]: run }) },
      window: {
        onDidChangeActiveTextEditor: event('focus'),
        createWebviewPanel(_type, _title, { viewColumn }) {
          seen.column = viewColumn
          return { webview, reveal() {}, onDidDispose() {} }
        },
      },
      workspace: {
        textDocuments: [],
        findFiles: async (glob) => names.filter((name) => matches(glob, name)),
        onDidOpenTextDocument: event('open'),
        onDidChangeTextDocument: event('change'),
      },
    }
    class LanguageClient {
      constructor(_id, _name, server, { documentSelector }) {
        seen.clients.push({ ...server, languages: [...new Set(documentSelector.map(({ language }) => language))] })
      }
      async start() {}
      sendRequest = (method, params) => editor.request(method, params)
    }
    const mocks = { vscode, 'vscode-languageclient/node': { LanguageClient } }
    const [{ text }] = buildSync({
      entryPoints: ['apps/vscode/src/extension.ts'],
      external: Object.keys(mocks),
      platform: 'node',
      bundle: true,
      write: false,
    }).outputFiles
    const module = {}
    compileFunction(text, ['module', 'require'])(module, (name) => mocks[name] ?? createRequire(import.meta.url)(name))
    await module.exports.activate({ subscriptions: [], extensionUri: 'own', asAbsolutePath: (path) => `own/${path}` })
    return { seen, vscode }
  }

  test('starts the server that it brings, once', async () => {
    const { seen } = await activate([])
    for (const languageId of ['ruby', 'rdoc']) seen.on.open({ languageId })
    expect(seen.clients).toMatchObject([
      { command: process.execPath, args: ['own/server/cli/main.cjs', '--lsp'], languages: ['ruby', 'rbs', 'rdoc'] },
    ])
  })

  test.for([
    ['Gemfile', true],
    ['a.gemspec', true],
    ['.rdoc_options', true],
    ['.yardopts', true],
    ['package.json', false],
  ])('serves C and Markdown beside %s: %s', async ([name, isServed]) => {
    const { seen } = await activate([name])
    for (const languageId of ['c', 'markdown']) seen.on.open({ languageId })
    expect(seen.clients.map(({ languages }) => languages.slice(3))).toEqual(isServed ? [['c', 'markdown']] : [])
  })

  test('has the command of the guide, whose preview follows the typing', async () => {
    const { contributes } = JSON.parse(readFileSync('apps/vscode/manifest.json', 'utf8'))
    const [{ command, category, title }] = contributes.commands
    expect(readFileSync('docs/editors.md', 'utf8')).toContain(`"${category}: ${title}"`)
    const editor = editorIn(folderWith({ 'a.rdoc': '*saved*' }), {})
    await editor.start()
    await editor.edit('a.rdoc')
    const { seen, vscode } = await activate([], editor)
    const document = { languageId: 'rdoc', uri: { path: '/a.rdoc', toString: () => editor.uriOf('a.rdoc') } }
    const shown = () => expect.poll(() => seen.posted.at(-1), { timeout: 20_000 })
    vscode.window.activeTextEditor = { document }
    seen.commands[command]()
    await shown().toContain('<strong>saved</strong>')
    await editor.edit('a.rdoc', '_typed_')
    seen.on.change({ document })
    await shown().toContain('<em>typed</em>')
    expect(seen.column).toBe('beside')
  })
})
