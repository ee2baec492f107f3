// The one place that reads an editor's capabilities. An editor has only those that it declares.
import { type ClientCapabilities, CompletionItemKind, MarkupKind } from 'vscode-languageserver'

export interface Client {
  hoverFormat: MarkupKind
  hasCompletionKind(kind: CompletionItemKind): boolean
  nestsSymbols: boolean
  /** The types of semantic token that it can colour. */
  tokenTypes: readonly string[]
  /** A command carries no edit, so it is of use only to an editor that lets the server apply one. */
  actionForm: 'literal' | 'command' | undefined
  prefersActions: boolean
  /** It can ask for the edit of an action later. */
  resolvesEdits: boolean
  versionsEdits: boolean
  versionsDiagnostics: boolean
  registersFormatting: boolean
  changesFolders: boolean
}

export function clientOf({ textDocument, workspace }: ClientCapabilities): Client {
  const { hover, completion, documentSymbol, semanticTokens, codeAction, publishDiagnostics, formatting } =
    textDocument ?? {}
  const completionKinds = completion?.completionItemKind?.valueSet
  const hasLiterals = Boolean(codeAction?.codeActionLiteralSupport)
  return {
    hoverFormat: hover?.contentFormat?.find(MarkupKind.is) ?? MarkupKind.PlainText,
    // The first version of the protocol has the kinds up to `Reference`.
    hasCompletionKind: (kind) => completionKinds?.includes(kind) ?? kind <= CompletionItemKind.Reference,
    nestsSymbols: Boolean(documentSymbol?.hierarchicalDocumentSymbolSupport),
    tokenTypes: semanticTokens?.tokenTypes ?? [],
    actionForm: hasLiterals ? 'literal' : workspace?.applyEdit ? 'command' : undefined,
    prefersActions: Boolean(codeAction?.isPreferredSupport),
    resolvesEdits: Boolean(codeAction?.dataSupport && codeAction.resolveSupport?.properties.includes('edit')),
    versionsEdits: Boolean(workspace?.workspaceEdit?.documentChanges),
    versionsDiagnostics: Boolean(publishDiagnostics?.versionSupport),
    registersFormatting: Boolean(formatting?.dynamicRegistration),
    changesFolders: Boolean(workspace?.workspaceFolders),
  }
}
