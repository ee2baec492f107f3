// The editor's side of the protocol. It fails on anything in the server's output that is not a message.
import { spawn } from 'node:child_process'
import { EventEmitter, once } from 'node:events'
import { readFileSync } from 'node:fs'
import { extname, join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'

const COMMAND = fileURLToPath(new URL('../../dist/cli/main.cjs', import.meta.url))
const LANGUAGES = { '.rb': 'ruby', '.md': 'markdown' }

const upTo = (last) => Array.from({ length: last }, (_, index) => index + 1)

/** Those of an editor that has most of what the server can use. */
export const CAPABILITIES = {
  textDocument: {
    hover: { contentFormat: ['markdown', 'plaintext'] },
    completion: { completionItemKind: { valueSet: upTo(25) } },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    semanticTokens: {
      requests: { full: true },
      formats: ['relative'],
      tokenTypes: ['comment', 'function', 'keyword', 'macro', 'modifier', 'operator', 'parameter', 'string', 'type'],
      tokenModifiers: [],
    },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix', 'refactor'] } } },
    publishDiagnostics: { versionSupport: true },
  },
}

export class Editor {
  /** The latest diagnostics of each URI. */
  diagnostics = new Map()
  /** The parameters of every `publishDiagnostics`. */
  published = []
  /** What the server has asked of the editor. */
  requests = []
  messages = []
  #events = new EventEmitter()
  #texts = new Map()
  #nextId = 1
  #unread = Buffer.alloc(0)

  constructor(root, { env, nodeFlags = [], flags = [] } = {}) {
    this.root = root
    this.process = spawn(process.execPath, [...nodeFlags, COMMAND, '--lsp', ...flags], {
      env,
      stdio: ['pipe', 'pipe', 'inherit'],
    })
    this.process.stdout.on('data', (chunk) => this.#receive(chunk))
  }

  async start(capabilities = CAPABILITIES) {
    const result = await this.request('initialize', { processId: null, rootUri: this.uriOf(''), capabilities })
    this.notify('initialized', {})
    return result
  }

  uriOf(path) {
    return path.startsWith('untitled:') ? path : pathToFileURL(join(this.root, path)).href
  }

  #send(message) {
    const body = JSON.stringify({ jsonrpc: '2.0', ...message })
    this.process.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`)
  }

  notify(method, params) {
    this.#send({ method, params })
  }

  async request(method, params) {
    const id = this.#nextId++
    this.#send({ id, method, params })
    const [{ result, error }] = await once(this.#events, `reply ${id}`)
    if (error) throw Object.assign(new Error(error.message), error)
    return result
  }

  /** Opens a file, or changes its text, and gives the new version. */
  type(path, text = readFileSync(join(this.root, path), 'utf8'), languageId = LANGUAGES[extname(path)] ?? 'rdoc') {
    const textDocument = { uri: this.uriOf(path), version: this.#nextId++ }
    if (this.#texts.has(path)) this.notify('textDocument/didChange', { textDocument, contentChanges: [{ text }] })
    else this.notify('textDocument/didOpen', { textDocument: { ...textDocument, languageId, text } })
    this.#texts.set(path, text)
    return textDocument.version
  }

  /** Types, and gives the diagnostics for that text. It needs the capability `versionSupport`. */
  async edit(path, text, languageId) {
    return (await once(this.#events, `diagnostics ${this.type(path, text, languageId)}`))[0]
  }

  close(path) {
    this.#texts.delete(path)
    this.notify('textDocument/didClose', { textDocument: { uri: this.uriOf(path) } })
  }

  /** Sends a request about a file, at the end of the first `mark` in it less `back` characters. */
  ask(method, path, mark = '', more = {}, back = 0) {
    const text = this.#texts.get(path)
    if (!text.includes(mark)) throw new Error(`${path} has no ${mark}`)
    const lines = text.slice(0, text.indexOf(mark) + mark.length - back).split('\n')
    const position = { line: lines.length - 1, character: lines.at(-1).length }
    const params = { textDocument: { uri: this.uriOf(path) }, position, range: { start: position, end: position } }
    return this.request(method.includes('markup/') ? method : `textDocument/${method}`, { ...params, ...more })
  }

  #offsetOf(text, { line, character }) {
    return text.split(/(?<=\n)/, line).join('').length + character
  }

  /** The path of a location, and the text in its range. */
  describe({ uri, range }) {
    const path = fileURLToPath(uri).slice(this.root.length + 1)
    const text = this.#texts.get(path) ?? readFileSync(fileURLToPath(uri), 'utf8')
    return `${path}:${range.start.line + 1} ${text.slice(this.#offsetOf(text, range.start), this.#offsetOf(text, range.end))}`
  }

  textWith(path, edits) {
    const text = this.#texts.get(path)
    return edits.reduceRight(
      (done, { range, newText }) =>
        done.slice(0, this.#offsetOf(text, range.start)) + newText + done.slice(this.#offsetOf(text, range.end)),
      text,
    )
  }

  #receive(chunk) {
    this.#unread = Buffer.concat([this.#unread, chunk])
    while (this.#unread.length > 30) {
      const [header, length] = /^Content-Length: (\d+)\r\n\r\n/.exec(this.#unread.toString('latin1', 0, 40))
      const end = header.length + Number(length)
      if (this.#unread.length < end) return
      const message = JSON.parse(this.#unread.toString('utf8', header.length, end))
      this.#unread = this.#unread.subarray(end)
      this.#dispatch(message)
    }
  }

  #dispatch({ id, method, params, ...reply }) {
    if (method === undefined) this.#events.emit(`reply ${id}`, reply)
    else if (id !== undefined) {
      this.requests.push({ method, params })
      this.#send({ id, result: method === 'workspace/applyEdit' ? { applied: true } : null })
    } else if (method !== 'textDocument/publishDiagnostics') this.messages.push(params.message)
    else {
      this.published.push(params)
      this.diagnostics.set(params.uri, params.diagnostics)
      this.#events.emit(`diagnostics ${params.version}`, params.diagnostics)
    }
  }
}
