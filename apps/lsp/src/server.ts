import { isInside } from '@rdoc-markup/project/files'
import {
  type CodeAction,
  type CodeActionParams,
  type Connection,
  createConnection,
  DocumentFormattingRequest,
  type InitializeParams,
  type InitializeResult,
  MessageType,
  SemanticTokensRequest,
  ShowMessageNotification,
  type TextDocumentIdentifier,
  type TextDocumentPositionParams,
  TextDocumentSyncKind,
  TextDocuments,
} from 'vscode-languageserver/node'
import { TextDocument } from 'vscode-languageserver-textdocument'
import { ACTION_KINDS, conversionFor, quickFixes, withConversion } from './features/actions.js'
import { completionsAt, TRIGGERS } from './features/completion.js'
import { diagnosticOf, warningsIn } from './features/diagnostics.js'
import { hoverAt } from './features/hover.js'
import { definitionAt, referencesAt } from './features/navigation.js'
import { coloursOf, formattingOf, LEGEND, outlineOf } from './features/page.js'
import { PREVIEW_REQUEST, previewOf } from './features/preview.js'
import { pathOfUri, Sessions } from './sessions.js'
import type { View } from './view.js'

const CAPABILITIES: InitializeResult['capabilities'] = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  completionProvider: { triggerCharacters: TRIGGERS },
  codeActionProvider: { codeActionKinds: ACTION_KINDS, resolveProvider: true },
  documentSymbolProvider: true,
  semanticTokensProvider: { legend: LEGEND, full: true },
}

class Server {
  readonly #connection: Connection
  readonly #sessions = new Sessions({ onChange: () => this.#schedule(), onError: (error) => this.#tell(error) })
  /** The files whose warnings are to be sent, the most urgent first. */
  #due = new Set<string>()
  #resolvesEdits = false
  #lastMessage: string | undefined

  constructor(connection: Connection, version: string) {
    this.#connection = connection
    connection.onInitialize((params) => {
      this.#meet(params)
      // An editor that takes us for a formatter of Ruby or Markdown would ask its user to choose among several.
      const registers = params.capabilities.textDocument?.formatting?.dynamicRegistration
      if (registers) connection.onInitialized(() => this.#offerFormatting())
      return {
        capabilities: { ...CAPABILITIES, documentFormattingProvider: !registers },
        serverInfo: { name: 'rdoc-markup', version },
      }
    })
    this.#followChanges()
    this.#answerRequests()
  }

  #meet({ workspaceFolders, rootUri, capabilities }: InitializeParams): void {
    const uris = workspaceFolders?.map(({ uri }) => uri) ?? [rootUri ?? '']
    this.#sessions.folders = uris.flatMap((uri) => pathOfUri(uri)?.replace(/(?<=.)\/$/, '') ?? [])
    this.#resolvesEdits = capabilities.textDocument?.codeAction?.resolveSupport?.properties.includes('edit') ?? false
  }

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
    connection.onHover(at(hoverAt))
    connection.onDefinition(at(definitionAt))
    connection.onReferences(at((view, offset, { context }) => referencesAt(view, offset, context?.includeDeclaration)))
    connection.onCompletion(at(completionsAt))
    connection.onCodeAction(about((view, params) => this.#actionsFor(view, params)))
    connection.onCodeActionResolve((action) => {
      const view = this.#sessions.viewOf(action.data)
      return view ? withConversion(action, view) : action
    })
    connection.onDocumentSymbol(about(outlineOf))
    connection.onDocumentFormatting(about(formattingOf))
    // Even an empty list would take the place of another server's colours for Ruby.
    connection.onRequest(SemanticTokensRequest.type, about(coloursOf))
    connection.onRequest(PREVIEW_REQUEST, about(previewOf))
  }

  /** Converting a file takes a while, so an editor that can ask for the edit later does. */
  #actionsFor(view: View, { range, context }: CodeActionParams): CodeAction[] {
    const isWanted = ({ kind = '' }: CodeAction): boolean =>
      context?.only?.some((each) => kind.startsWith(each)) ?? true
    const conversion = conversionFor(view)
    const fixes = quickFixes(view, range).filter(isWanted)
    if (!conversion || !isWanted(conversion)) return fixes
    return [...fixes, this.#resolvesEdits ? conversion : withConversion(conversion, view)]
  }

  /** Any change may mend or break a reference in any open file. */
  #schedule(first?: string): void {
    if (this.#due.size === 0) setImmediate(() => this.#sendNext())
    this.#due = new Set([first ?? [], this.#sessions.uris].flat())
  }

  /** One file at a time, so that requests and further edits get their turn. */
  #sendNext(): void {
    const [uri] = this.#due
    if (uri === undefined) return
    this.#due.delete(uri)
    if (this.#due.size > 0) setImmediate(() => this.#sendNext())
    try {
      const view = this.#sessions.viewOf(uri)
      if (!view) return
      const diagnostics = warningsIn(view).map(diagnosticOf)
      void this.#connection.sendDiagnostics({ uri, version: view.document.version, diagnostics })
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
export function serve(version: string): void {
  const connection = createConnection(process.stdin, process.stdout)
  new Server(connection, version)
  connection.listen()
}
