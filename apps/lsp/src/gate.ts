import { setImmediate } from 'node:timers/promises'
import {
  ErrorCodes,
  ExitNotification,
  InitializeRequest,
  Message,
  type MessageStrategy,
  type MessageWriter,
  type RequestMessage,
  ResponseError,
  type ResponseMessage,
} from 'vscode-languageserver/node'

/** The protocol's library takes this many turns of the event loop to read a message, decode it and pass it on. */
const TURNS_OF_A_MESSAGE = 3

/** Every message from the editor passes here. The gate stops those that the server's stage does not allow. */
export class Gate implements MessageStrategy {
  stage: 'uninitialized' | 'running' | 'shut down' = 'uninitialized'
  readonly #writer: MessageWriter
  #count = 0
  #lastReply: unknown

  constructor(writer: MessageWriter) {
    this.#writer = writer
  }

  handleMessage(message: Message, next: (message: Message) => void | Promise<void>): void | Promise<void> {
    this.#count++
    if (Message.isRequest(message)) {
      const error = this.#refusalOf(message)?.toJson()
      const refusal: ResponseMessage = { jsonrpc: '2.0', id: message.id, error }
      const reply = error ? this.#writer.write(refusal) : next(message)
      this.#lastReply = reply
      return reply
    }
    if (!Message.isNotification(message)) return next(message)
    if (message.method === ExitNotification.type.method) return this.exit()
    if (this.stage === 'running') return next(message)
  }

  /** Ends when no message is waiting. */
  async drained(): Promise<void> {
    for (let seen = -1; seen !== this.#count; ) {
      seen = this.#count
      for (let turn = 0; turn < TURNS_OF_A_MESSAGE; turn++) await setImmediate()
    }
  }

  /** An editor may send `exit` before it has the reply to `shutdown`. */
  async exit(): Promise<void> {
    const code = this.stage === 'shut down' ? 0 : 1
    await Promise.allSettled([this.#lastReply])
    process.exit(code)
  }

  #refusalOf({ method }: RequestMessage): ResponseError | undefined {
    const isInitialize = method === InitializeRequest.type.method
    if (this.stage === 'shut down') return new ResponseError(ErrorCodes.InvalidRequest, 'The server is shut down')
    if (this.stage === 'running' && isInitialize)
      return new ResponseError(ErrorCodes.InvalidRequest, 'The server is initialized already')
    if (this.stage === 'uninitialized' && !isInitialize)
      return new ResponseError(ErrorCodes.ServerNotInitialized, 'The server is not initialized')
    return undefined
  }
}
