import { once } from 'node:events'
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { decodeUrl } from '@rdoc-markup/markup'
import type { Channel } from './channel.js'
import { OWN_PREFIX, type Reply } from './replies.js'

const USUAL_PORT = 7362
/** Another site could point its own name at this address, and would then be allowed to read the answers. */
const OWN_HOST = /^(?:localhost|127\.0\.0\.1|\[::1\])(?::\d+)?$/i

const SAFE_HEADERS = {
  'cache-control': 'no-store',
  'x-content-type-options': 'nosniff',
  'cross-origin-resource-policy': 'same-origin',
  'referrer-policy': 'no-referrer',
}

/** What a server shows. Paths start with `/`, and are decoded. */
export interface Served {
  reply(path: string): Reply | undefined | Promise<Reply | undefined>
  /** The updates for the page at a path. */
  updatesFor?(path: string): Channel | undefined
}

function refuse(response: ServerResponse, status: number, reason: string): void {
  response.writeHead(status, { ...SAFE_HEADERS, 'content-type': 'text/plain' }).end(`${reason}\n`)
}

function sendUpdates(response: ServerResponse, updates: Channel): void {
  response.writeHead(200, { ...SAFE_HEADERS, 'content-type': 'text/event-stream' })
  response.on(
    'close',
    updates.subscribe((update) => response.write(`data: ${JSON.stringify(update)}\n\n`)),
  )
}

async function answer(served: Served, request: IncomingMessage, response: ServerResponse): Promise<void> {
  if (!OWN_HOST.test(request.headers.host ?? '')) return refuse(response, 403, 'Only localhost is served')
  if (request.method !== 'GET' && request.method !== 'HEAD') return refuse(response, 405, 'Only GET is served')
  const [encodedPath = '', query] = (request.url ?? '').split('?', 2)
  const path = decodeUrl(encodedPath)
  const page = decodeUrl(new URLSearchParams(query).get('page') ?? '/')
  const updates = path === `${OWN_PREFIX}updates` ? served.updatesFor?.(page) : undefined
  if (updates) return sendUpdates(response, updates)
  const reply = await served.reply(path)
  if (!reply) return refuse(response, 404, 'Not found')
  const headers = { ...SAFE_HEADERS, 'content-type': reply.type, 'content-security-policy': reply.policy }
  response.writeHead(200, headers).end(reply.body)
}

async function listen(server: Server, port: number | undefined): Promise<number> {
  try {
    await once(server.listen(port ?? USUAL_PORT, '127.0.0.1'), 'listening')
    return (server.address() as AddressInfo).port
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error
    if (port !== undefined) throw new Error(`Port ${port} is in use; choose another with --port`)
    return listen(server, 0)
  }
}

/** Listens on the loopback address alone, and gives the port. Without one it takes the usual port, or any free one. */
export function startServer(served: Served, port: number | undefined): Promise<number> {
  const server = createServer((request, response) => {
    answer(served, request, response).catch(() => refuse(response, 500, 'The file cannot be read'))
  })
  return listen(server, port)
}
