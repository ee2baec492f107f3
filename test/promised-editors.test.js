// What the page about editors promises beyond the protocol: the extension for VS Code, Emacs, and the index of gems.
import { execFileSync, spawnSync } from 'node:child_process'
import { chmodSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { delimiter, join } from 'node:path'
import { compileFunction } from 'node:vm'
import { buildSync } from 'esbuild'
import { describe, expect, onTestFinished, test } from 'vitest'
import { COMMAND, FAULTY_DISK, start } from './support/command.js'
import { Editor } from './support/editor.js'
import { folderWith } from './support/files.js'

function editorIn(root, env) {
  const editor = new Editor(root, { env })
  onTestFinished(() => editor.process.kill())
  return editor
}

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

test('the server reads a gem at each start, unless a lookup has left its index', async () => {
  const root = folderWith({
    'Gemfile.lock': 'GEM\n  specs:\n    coins (1.0)\n',
    'vendor/bundle/ruby/3.3.0/gems/coins-1.0/lib/locked.rb': 'module Coins; end',
    'a.rb': 'Coins',
  })
  const HOME = folderWith()
  const knowsGem = async (env) => {
    const editor = editorIn(root, { HOME, ...env })
    await editor.start()
    await editor.edit('a.rb')
    return (await editor.ask('hover', 'a.rb', 'Coi')) !== null
  }
  const withoutSource = { NODE_OPTIONS: FAULTY_DISK, FAULT: 'unreadable' }
  expect([await knowsGem(), await knowsGem(withoutSource)]).toEqual([true, false])
  await start(['--lookup', 'Coins'], { cwd: root, env: { HOME } })
  expect(await knowsGem(withoutSource)).toBe(true)
})

const hasEglot = spawnSync('emacs', ['--batch', '--eval', "(require 'eglot)"]).status === 0
if (!hasEglot && process.env.REQUIRE_EDITOR) throw new Error('Emacs with eglot is not on PATH')

test.skipIf(!hasEglot).for([
  ['a.rdoc', (code) => `🛒 Holds ${code}.\n`],
  ['a.rb', (code) => `# 🛒 Holds ${code}.\nclass A; end\n`],
])("Emacs gets a warning in %s and fixes it, with the guide's set-up", ([name, textWith]) => {
  const [, setUp] = /```elisp\n(.*?)```/s.exec(readFileSync('docs/editors.md', 'utf8'))
  const drive = `
    (find-file "${name}")
    (let ((noninteractive nil)) (call-interactively 'eglot))
    (with-timeout (20 (error "No warning"))
      (while (not (flymake-diagnostics)) (flymake-start) (accept-process-output nil 0.1)))
    (let ((warning (car (flymake-diagnostics))))
      (eglot-code-actions (flymake-diagnostic-beg warning) (flymake-diagnostic-end warning) "quickfix" t))
    (save-buffer)`
  const cwd = folderWith({
    [name]: textWith('+many things+'),
    'a.gemspec': '',
    'init.el': setUp,
    'drive.el': drive,
    'bin/rdoc-markup': `#!/bin/sh\nexec "${process.execPath}" "${COMMAND}" "$@"`,
  })
  chmodSync(join(cwd, 'bin/rdoc-markup'), 0o755)
  const env = { PATH: join(cwd, 'bin') + delimiter + process.env.PATH, HOME: cwd, LANG: 'C.UTF-8' }
  execFileSync('emacs', ['--batch', '-f', 'package-activate-all', '-l', 'init.el', '-l', 'drive.el'], {
    cwd,
    env,
    stdio: 'pipe',
  })
  expect(readFileSync(join(cwd, name), 'utf8')).toBe(textWith('<tt>many things</tt>'))
})
