import { commands, type ExtensionContext, type TextDocument, window, workspace } from 'vscode'
import { LanguageClient } from 'vscode-languageclient/node'
import { Preview } from './preview.js'

const LANGUAGES = ['ruby', 'rbs', 'rdoc', 'c', 'markdown']
/** Other projects have C and Markdown too, and want no word from us. */
const RUBY_PROJECT = '{Gemfile,gems.rb,*.gemspec,.rdoc_options,.yardopts,.document}'

let client: LanguageClient | undefined

/** The server comes with the extension, and runs on the Node inside VS Code. */
function clientFor(context: ExtensionContext, languages: string[]): LanguageClient {
  const args = [context.asAbsolutePath('server/cli/main.cjs'), '--lsp']
  const options = { env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' } }
  const documentSelector = languages.flatMap((language) => ['file', 'untitled'].map((scheme) => ({ language, scheme })))
  return new LanguageClient(
    'rdoc-markup',
    'RDoc Markup',
    { command: process.execPath, args, options },
    { documentSelector },
  )
}

export async function activate(context: ExtensionContext): Promise<void> {
  const isRuby = (await workspace.findFiles(RUBY_PROJECT, null, 1)).length > 0
  const languages = isRuby ? LANGUAGES : LANGUAGES.slice(0, 3)
  let started: Promise<LanguageClient> | undefined
  const start = (): Promise<LanguageClient> => {
    const made = client ?? clientFor(context, languages)
    client = made
    started ??= made.start().then(() => made)
    return started
  }
  const preview = new Preview(context.extensionUri, start)
  const startFor = ({ languageId }: TextDocument): void => void (languages.includes(languageId) && start())
  context.subscriptions.push(
    workspace.onDidOpenTextDocument(startFor),
    workspace.onDidChangeTextDocument(({ document }) => preview.update(document)),
    window.onDidChangeActiveTextEditor(
      (editor) => editor && languages.includes(editor.document.languageId) && preview.follow(editor.document),
    ),
    commands.registerCommand(
      'rdoc-markup.preview',
      () => window.activeTextEditor && preview.open(window.activeTextEditor.document),
    ),
  )
  workspace.textDocuments.forEach(startFor)
}

export const deactivate = (): Promise<void> | undefined => client?.stop()
