import { finished, PassThrough } from 'node:stream'
import { setTimeout } from 'node:timers/promises'
import type { Extensions } from '@rdoc-markup/project'
import { isInside } from '@rdoc-markup/project/disk'
import {
  type CodeAction,
  type CodeActionParams,
  type Connection,
  createConnection,
  DocumentFormattingRequest,
  ErrorCodes,
  type InitializeParams,
  MessageType,
  ResponseError,
  SemanticTokensRequest,
  type ServerCapabilities,
  ShowMessageNotification,
  StreamMessageReader,
  StreamMessageWriter,
  type TextDocumentIdentifier,
  type TextDocumentPositionParams,
  TextDocumentSyncKind,
  TextDocuments,
} from 'vscode-languageserver/node'
import { TextDocument } from 'vscode-languageserver-textdocument'
import { type Client, clientOf } from './client.js'
import { ACTION_KINDS, APPLY_COMMAND, actionsAt, withConversion } from './features/actions.js'
import { completionsAt, TRIGGERS } from './features/completion.js'
import { diagnosticOf, warningsIn } from './features/diagnostics.js'
import { hoverAt } from './features/hover.js'
import { definitionAt, referencesAt } from './features/navigation.js'
import { coloursOf, formattingOf, symbolsOf, tokenTypesFor } from './features/page.js'
import { PREVIEW_REQUEST, previewOf } from './features/preview.js'
import { Gate } from './gate.js'
import { pathOfUri, Sessions } from './sessions.js'
import type { View } from './view.js'

/** In milliseconds. Edits that do not fit into the pipe at once arrive with short gaps. */
const GAP_BETWEEN_EDITS = 5

function capabilitiesFor(client: Client): ServerCapabilities {
  const tokenTypes = tokenTypesFor(client)
  return {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
    hoverProvider: true,
    definitionProvider: true,
    referencesProvider: true,
    completionProvider: { triggerCharacters: TRIGGERS },
    documentSymbolProvider: true,
    documentFormattingProvider: !client.registersFormatting,
    ...(client.actionForm === 'literal' && {
      codeActionProvider: { codeActionKinds: ACTION_KINDS, resolveProvider: client.resolvesEdits },
    }),
    ...(client.actionForm === 'command' && {
      codeActionProvider: true,
      executeCommandProvider: { commands: [APPLY_COMMAND] },
    }),
    ...(tokenTypes.length > 0 && {
      semanticTokensProvider: { legend: { tokenTypes, tokenModifiers: [] }, full: true },
    }),
    ...(client.changesFolders && { workspace: { workspaceFolders: { supported: true, changeNotifications: true } } }),
  }
}

class Server {
  readonly #connection: Connection
  readonly #gate: Gate
  readonly #sessions: Sessions
  #client = clientOf({})
  /** The files whose warnings are to be sent, the most urgent first. Each change makes a new set. */
  #due = new Set<string>()
  #lastMessage: string | undefined

  constructor(connection: Connection, gate: Gate, version: string, extensions: Extensions | undefined) {
    this.#sessions = new Sessions({
      extensions,
      onChange: () => this.#schedule(),
      onError: (error) => this.#tell(error),
    })
    this.#connection = connection
    this.#gate = gate
    connection.onInitialize((params) => {
      this.#meet(params)
      gate.stage = 'running'
      return { capabilities: capabilitiesFor(this.#client), serverInfo: { name: 'rdoc-markup', version } }
    })
    connection.onInitialized(() => {
      if (this.#client.registersFormatting) this.#offerFormatting()
      if (this.#client.changesFolders) this.#followFolders()
    })
    connection.onShutdown(() => {
      gate.stage = 'shut down'
      this.#sessions.closeAll()
    })
    this.#followChanges()
    this.#answerRequests()
  }

  #meet({ workspaceFolders, rootUri, capabilities }: InitializeParams): void {
    this.#client = clientOf(capabilities)
    this.#sessions.changeFolders(workspaceFolders?.map(({ uri }) => uri) ?? [rootUri ?? ''])
  }

  #followFolders(): void {
    this.#connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
      this.#sessions.changeFolders(
        added.map(({ uri }) => uri),
        removed.map(({ uri }) => uri),
      )
      this.#schedule()
    })
  }

  /** An editor that takes us for a formatter of Ruby or Markdown would ask its user to choose among several. */
  #offerFormatting(): void {
    const documentSelector = [{ language: 'rdoc' }, { pattern: '**/*.rdoc' }]
    this.#connection.client
      .register(DocumentFormattingRequest.type, { documentSelector })
      .catch((error) => this.#tell(error))
  }

  #followChanges(): void {
    const documents = new TextDocuments(TextDocument)
    documents.onDidChangeContent(({ document }) => {
      this.#sessions.update(document)
      this.#schedule(document.uri)
    })
    documents.onDidClose(({ document: { uri } }) => {
      this.#sessions.close(uri)
      void this.#connection.sendDiagnostics({ uri, diagnostics: [] })
      this.#schedule()
    })
    documents.listen(this.#connection)
    // We watch the disk ourselves, but an editor may see what we cannot, as on a network's disk.
    this.#connection.onDidChangeWatchedFiles(({ changes }) => {
      const paths = changes.flatMap(({ uri }) => pathOfUri(uri) ?? [])
      for (const session of this.#sessions.all)
        session.takeIn(paths.filter((path) => session.root !== undefined && isInside(session.root, path)))
    })
  }

  #answerRequests(): void {
    const connection = this.#connection
    const about =
      <Params extends { textDocument: TextDocumentIdentifier }, Result>(
        answer: (view: View, params: Params) => Result,
      ) =>
      (params: Params): Result | null => {
        const view = this.#sessions.viewOf(params.textDocument.uri)
        return view ? answer(view, params) : null
      }
    const at = <Params extends TextDocumentPositionParams, Result>(
      answer: (view: View, offset: number, params: Params) => Result,
    ) => about((view, params: Params) => answer(view, view.document.offsetAt(params.position), params))
    connection.onHover(at((view, offset) => hoverAt(view, offset, this.#client)))
    connection.onDefinition(at(definitionAt))
    connection.onReferences(at((view, offset, { context }) => referencesAt(view, offset, context?.includeDeclaration)))
    connection.onCompletion(at((view, offset) => completionsAt(view, offset, this.#client)))
    connection.onCodeAction(about((view, params: CodeActionParams) => actionsAt(view, params, this.#client)))
    connection.onCodeActionResolve((action) => this.#withEdit(action))
    connection.onExecuteCommand(async ({ command, arguments: [action] = [] }) => {
      if (command !== APPLY_COMMAND || !action) throw new ResponseError(ErrorCodes.InvalidParams, 'No such command')
      const { title, edit } = this.#withEdit(action)
      if (edit) await connection.workspace.applyEdit({ label: title, edit })
    })
    connection.onDocumentSymbol(about((view) => symbolsOf(view, this.#client)))
    connection.onDocumentFormatting(about(formattingOf))
    // Even an empty list would take the place of another server's colours for Ruby.
    connection.onRequest(
      SemanticTokensRequest.type,
      about((view) => coloursOf(view, this.#client)),
    )
    connection.onRequest(PREVIEW_REQUEST, about(previewOf))
  }

  #withEdit(action: CodeAction): CodeAction {
    const view = this.#sessions.viewOf(action.data)
    return view ? withConversion(action, view, this.#client) : action
  }

  /** Any change may mend or break a reference in any open file. */
  #schedule(first?: string): void {
    this.#due = new Set([first ?? [], this.#sessions.uris].flat())
    void this.#sendAll(this.#due)
  }

  /** Waiting messages go before each file, so a run of edits leads to one check. */
  async #sendAll(due: Set<string>): Promise<void> {
    await setTimeout(GAP_BETWEEN_EDITS)
    for (const uri of due) {
      if (due === this.#due) await this.#gate.drained()
      if (due !== this.#due) return
      due.delete(uri)
      this.#send(uri)
    }
  }

  #send(uri: string): void {
    try {
      const view = this.#sessions.viewOf(uri)
      if (!view) return
      const diagnostics = warningsIn(view).map(diagnosticOf)
      const version = this.#client.versionsDiagnostics ? view.document.version : undefined
      void this.#connection.sendDiagnostics({ uri, version, diagnostics })
      // The gems are indexed from here on, so that they are there by the first hover.
      if (this.#due.size === 0) void view.session.outside
    } catch (error) {
      this.#connection.console.error(`${uri}: ${(error as Error).stack}`)
    }
  }

  /** The same broken file would be met at every save. */
  #tell(error: unknown): void {
    const { message } = error as Error
    if (message !== this.#lastMessage)
      void this.#connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Warning, message })
    this.#lastMessage = message
  }
}

/** Speaks the protocol on standard input and output until the editor leaves. */
export function serve(version: string, extensions?: Extensions): void {
  const writer = new StreamMessageWriter(process.stdout)
  const gate = new Gate(writer)
  // The library would close the connection at the end of the input, before it has answered what came earlier.
  const input = process.stdin.pipe(new PassThrough(), { end: false })
  const connection = createConnection(new StreamMessageReader(input), writer, { messageStrategy: gate })
  new Server(connection, gate, version, extensions)
  finished(process.stdin, () => gate.drained().then(() => gate.exit()))
  connection.listen()
}
