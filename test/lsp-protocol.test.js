// The language server's stages, and what depends on an editor's capabilities.
import { once } from 'node:events'
import { describe, expect, onTestFinished, test } from 'vitest'
import { CAPABILITIES, Editor } from './support/editor.js'
import { folderWith } from './support/files.js'

const FILES = {
  'a.gemspec': '',
  'kiln.rb': '# A *hot* box.\nclass Kiln\n  # The most.\n  HEAT = 1\nend\n',
  'pot.rb': '# Needs Kiln::HEAT, a Kiln and +wet hands+.\nclass Pot; end\n',
  'steps.rdoc': '= Steps\n== Drying\n+a+\n',
}
const [NOT_INITIALIZED, INVALID_REQUEST] = [{ code: -32002 }, { code: -32600 }]

function newEditor(files = FILES) {
  const editor = new Editor(folderWith(files), { env: { HOME: folderWith() } })
  onTestFinished(() => editor.process.kill())
  return editor
}

const exitCodeOf = async ({ process }) => (await once(process, 'close'))[0]
const eventually = (read) => expect.poll(read, { timeout: 20_000 })

describe('the stages', () => {
  test('before initialize, requests are refused and notifications are dropped', async () => {
    const editor = newEditor()
    editor.type('steps.rdoc')
    await expect(editor.ask('documentSymbol', 'steps.rdoc')).rejects.toMatchObject(NOT_INITIALIZED)
    await expect(editor.request('initialize', {})).rejects.toThrow()
    for (const method of ['no/such', 'shutdown'])
      await expect(editor.request(method)).rejects.toMatchObject(NOT_INITIALIZED)
    await editor.start()
    expect(await editor.ask('documentSymbol', 'steps.rdoc')).toBeNull()
    await expect(editor.start()).rejects.toMatchObject(INVALID_REQUEST)
  })

  test('after shutdown, requests are refused and notifications are dropped', async () => {
    const editor = newEditor()
    await editor.start()
    await editor.edit('pot.rb')
    await editor.request('shutdown')
    editor.close('pot.rb')
    for (const method of ['textDocument/hover', 'no/such', 'shutdown', 'initialize'])
      await expect(editor.request(method, {})).rejects.toMatchObject(INVALID_REQUEST)
    expect(editor.published).toHaveLength(1)
  })

  test.for([
    [['exit'], 1],
    [['shutdown', 'exit'], 1],
    [['initialize', 'exit'], 1],
    [['initialize'], 1],
    [['initialize', 'shutdown', 'exit'], 0],
  ])('%j and the end of the input, sent at once, give every reply and the exit code %i', async ([methods, code]) => {
    const editor = newEditor()
    const answered = []
    for (const method of methods) {
      const note = () => answered.push(method)
      if (method === 'exit') editor.notify(method)
      else editor.request(method, method === 'initialize' ? { capabilities: {} } : undefined).then(note, note)
    }
    editor.process.stdin.end()
    expect([await exitCodeOf(editor), answered]).toEqual([code, methods.filter((method) => method !== 'exit')])
  })
})

// It also holds the library to the number of turns that `gate.ts` allows a message.
test('queued edits lead to one check of each open file', async () => {
  const editor = newEditor()
  await editor.start()
  await editor.edit('kiln.rb')
  await editor.edit('pot.rb')
  await eventually(() => editor.published).toHaveLength(3)
  editor.process.stdin.cork()
  const versions = Array.from({ length: 40 }, (_, edit) => {
    // These keep the server busy between two edits.
    for (let other = 0; other < 10; other++) editor.notify('$/other')
    return editor.type('pot.rb', `# Edit ${edit}.\nclass Pot; end\n`)
  })
  editor.process.stdin.uncork()
  await eventually(() => editor.published.at(-2).version).toBe(versions.at(-1))
  expect(editor.published.slice(3).map(({ uri }) => uri)).toEqual([editor.uriOf('pot.rb'), editor.uriOf('kiln.rb')])
})

describe('capabilities', () => {
  const { codeAction: literals, semanticTokens } = CAPABILITIES.textDocument
  const context = { diagnostics: [] }

  async function editorWith(textDocument, workspace) {
    const editor = newEditor()
    const { capabilities: offered } = await editor.start({ textDocument, workspace })
    const version = editor.type('pot.rb')
    editor.type('steps.rdoc')
    return { editor, offered, version }
  }

  test('an editor that declares none gets the plainest form of each answer', async () => {
    const { editor, offered } = await editorWith()
    const symbols = await editor.ask('documentSymbol', 'steps.rdoc')
    expect(symbols.map(({ location, ...rest }) => [editor.describe(location), rest])).toEqual([
      ['steps.rdoc:1 = Steps\n== Drying\n+a+', { name: 'Steps', kind: 15 }],
      ['steps.rdoc:2 == Drying\n+a+', { name: 'Drying', kind: 15, containerName: 'Steps' }],
    ])
    const { contents } = await editor.ask('hover', 'pot.rb', 'a Ki')
    expect(contents).toEqual({ kind: 'plaintext', value: expect.stringMatching(/^Kiln\n.*A hot box/s) })
    expect((await editor.ask('completion', 'pot.rb', 'Kiln::H')).items).toMatchObject([{ label: 'HEAT', kind: 1 }])
    expect(await editor.ask('codeAction', 'pot.rb', 'wet', { context })).toEqual([])
    await eventually(() => editor.published).toHaveLength(2)
    expect(editor.published.filter((each) => 'version' in each)).toEqual([])
    for (const name of ['codeActionProvider', 'executeCommandProvider', 'semanticTokensProvider', 'workspace'])
      expect(offered).not.toHaveProperty(name)
    expect([offered.documentFormattingProvider, editor.requests]).toEqual([true, []])
  })

  test.for([[['markdown', 'plaintext']], [['plaintext', 'markdown']]])(
    'a hover has the first of %j',
    async ([contentFormat]) => {
      const { editor } = await editorWith({ hover: { contentFormat } })
      expect((await editor.ask('hover', 'pot.rb', 'a Ki')).contents.kind).toBe(contentFormat[0])
    },
  )

  test('a completion has a later kind that the editor lists', async () => {
    const { editor } = await editorWith(CAPABILITIES.textDocument)
    expect((await editor.ask('completion', 'pot.rb', 'Kiln::H')).items).toMatchObject([{ kind: 21 }])
  })

  test('colours have only the types that the editor lists', async () => {
    const { editor, offered } = await editorWith({
      semanticTokens: { ...semanticTokens, tokenTypes: ['string', 'enum'] },
    })
    expect(offered.semanticTokensProvider.legend.tokenTypes).toEqual(['string'])
    expect((await editor.ask('semanticTokens/full', 'steps.rdoc')).data).toEqual([2, 0, 3, 0, 0])
  })

  test('without action literals, an action is a command that applies its edit', async () => {
    const { editor, offered } = await editorWith({}, { applyEdit: true })
    editor.type('pot.rb', '# +a b+\nclass Pot; end\n')
    const commands = await editor.ask('codeAction', 'pot.rb', 'a b', { context })
    expect(offered).toMatchObject({
      codeActionProvider: true,
      executeCommandProvider: { commands: [commands[0].command] },
    })
    for (const command of commands) await editor.request('workspace/executeCommand', command)
    expect(
      editor.requests.map(({ params }) => editor.textWith('pot.rb', params.edit.changes[editor.uriOf('pot.rb')])),
    ).toEqual(['# <tt>a b</tt>\nclass Pot; end\n', expect.stringMatching(/^# :markup: markdown/)])
    const other = { ...commands[0], command: 'other' }
    await expect(editor.request('workspace/executeCommand', other)).rejects.toMatchObject({ code: -32602 })
  })

  test('an action has only the properties that the editor declares', async () => {
    const keysWith = async (more) => {
      const { editor } = await editorWith({
        codeAction: { ...literals, resolveSupport: { properties: ['edit'] }, ...more },
      })
      return (await editor.ask('codeAction', 'pot.rb', 'wet', { context })).map((each) =>
        Object.keys(each).sort().join(),
      )
    }
    expect(await keysWith({})).toEqual(['diagnostics,edit,kind,title', 'edit,kind,title'])
    expect(await keysWith({ isPreferredSupport: true, dataSupport: true })).toEqual([
      'diagnostics,edit,isPreferred,kind,title',
      'data,kind,title',
    ])
  })

  test('with documentChanges, an edit names the version that it is for', async () => {
    const { editor, version } = await editorWith({ codeAction: literals }, { workspaceEdit: { documentChanges: true } })
    const edit = { documentChanges: [{ textDocument: { uri: editor.uriOf('pot.rb'), version } }] }
    expect(await editor.ask('codeAction', 'pot.rb', 'wet', { context })).toMatchObject([{ edit }, { edit }])
  })

  test('with dynamic registration, formatting is offered for RDoc pages alone', async () => {
    const { editor, offered } = await editorWith({ formatting: { dynamicRegistration: true } })
    expect(offered.documentFormattingProvider).toBe(false)
    const registerOptions = { documentSelector: [{ language: 'rdoc' }, { pattern: '**/*.rdoc' }] }
    await eventually(() => editor.requests).toMatchObject([
      { params: { registrations: [{ method: 'textDocument/formatting', registerOptions }] } },
    ])
  })

  test('an open file follows the workspace folders', async () => {
    const editor = newEditor({ 'one/a.rdoc': '{a}[rdoc-ref:Kiln]', 'two/kiln.rb': FILES['kiln.rb'] })
    const { capabilities } = await editor.start({ ...CAPABILITIES, workspace: { workspaceFolders: true } })
    expect(capabilities.workspace.workspaceFolders).toEqual({ supported: true, changeNotifications: true })
    expect(await editor.edit('one/a.rdoc')).toEqual([])
    const folders = [{ uri: editor.uriOf(''), name: 'all' }]
    const warnings = () => eventually(() => editor.diagnostics.get(editor.uriOf('one/a.rdoc')))
    editor.notify('workspace/didChangeWorkspaceFolders', { event: { added: [], removed: folders } })
    await warnings().toMatchObject([{ code: 'unresolved-reference' }])
    editor.notify('workspace/didChangeWorkspaceFolders', { event: { added: folders, removed: [] } })
    await warnings().toEqual([])
  })
})
