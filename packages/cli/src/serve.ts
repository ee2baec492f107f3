import { once } from 'node:events'
import { readdirSync, readFileSync } from 'node:fs'
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { extname, join, sep } from 'node:path'
import { decodeUrl, printable } from '@rdoc-markup/markup'
import { BROWSER_FOLDER } from './assets.js'
import type { Job } from './convert.js'
import { FollowedFile, type Update } from './follow.js'
import { STANDARD_INPUT } from './input.js'
import { print } from './print.js'
import { UsageError } from './report.js'

const USUAL_PORT = 7362
/** Where the page of a followed file finds its assets, out of the way of the document's images. */
const ASSET_PREFIX = '/.rdoc-markup/'

const ASSET_TYPES = new Map(
  Object.entries({
    '.html': 'text/html; charset=utf-8',
    '.css': 'text/css; charset=utf-8',
    '.js': 'text/javascript; charset=utf-8',
    '.svg': 'image/svg+xml',
  }),
)
const IMAGE_TYPES = new Map(
  Object.entries({
    '.png': 'image/png',
    '.gif': 'image/gif',
    '.jpg': 'image/jpeg',
    '.jpeg': 'image/jpeg',
    '.bmp': 'image/bmp',
    '.webp': 'image/webp',
    '.avif': 'image/avif',
    '.svg': 'image/svg+xml',
  }),
)

const SAFE_HEADERS = {
  'cache-control': 'no-store',
  'x-content-type-options': 'nosniff',
  'cross-origin-resource-policy': 'same-origin',
  'referrer-policy': 'no-referrer',
}

function refuse(response: ServerResponse, status: number, reason: string): void {
  response.writeHead(status, { ...SAFE_HEADERS, 'content-type': 'text/plain' }).end(`${reason}\n`)
}

function sendFile(
  response: ServerResponse,
  file: string | undefined,
  types: Map<string, string>,
  policy: string,
): void {
  const type = file && types.get(extname(file).toLowerCase())
  if (file && type) {
    const content = readFileSync(file)
    response.writeHead(200, { ...SAFE_HEADERS, 'content-type': type, 'content-security-policy': policy }).end(content)
  } else refuse(response, 404, 'Not found')
}

function sendUpdates(response: ServerResponse, followed: FollowedFile): void {
  const send = (update: Update): void => void response.write(`data: ${JSON.stringify(update)}\n\n`)
  response.writeHead(200, { ...SAFE_HEADERS, 'content-type': 'text/event-stream' })
  response.on('close', () => followed.listeners.delete(send))
  followed.listeners.add(send)
  if (followed.latest) send(followed.latest)
}

function createHandler(
  followed: FollowedFile | undefined,
): (request: IncomingMessage, response: ServerResponse) => void {
  const prefix = followed ? ASSET_PREFIX : '/'
  const names = readdirSync(BROWSER_FOLDER, { recursive: true, encoding: 'utf8' })
  const assets = new Map(names.map((name) => [prefix + name.split(sep).join('/'), join(BROWSER_FOLDER, name)]))
  assets.set('/', join(BROWSER_FOLDER, followed ? 'follow.html' : 'index.html'))
  return (request, response) => {
    // Another site could point its own name at this address, and would then be allowed to read the answers.
    const host = /^(?:localhost|127\.0\.0\.1|\[::1\])(?::\d+)?$/i
    const path = decodeUrl((request.url ?? '').replace(/\?.*/s, ''))
    try {
      if (!host.test(request.headers.host ?? '')) refuse(response, 403, 'Only localhost is served')
      else if (request.method !== 'GET' && request.method !== 'HEAD') refuse(response, 405, 'Only GET is served')
      else if (followed && path === `${ASSET_PREFIX}updates`) sendUpdates(response, followed)
      else if (assets.has(path)) sendFile(response, assets.get(path), ASSET_TYPES, "frame-ancestors 'self'")
      // An SVG that is opened by itself could run script, but for the sandbox.
      else
        sendFile(
          response,
          followed?.imageAt(path),
          IMAGE_TYPES,
          "sandbox; default-src 'none'; style-src 'unsafe-inline'",
        )
    } catch {
      refuse(response, 500, 'The file cannot be read')
    }
  }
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

export async function serve(job: Job): Promise<void> {
  const [file, ...others] = job.flags.files
  if (others.length > 0 || file === STANDARD_INPUT) throw new UsageError('--serve follows one file')
  const followed =
    file === undefined
      ? undefined
      : new FollowedFile(file, { ...job, target: 'html', flags: { ...job.flags, standalone: false } })
  await followed?.start()
  const port = await listen(createServer(createHandler(followed)), job.flags.port)
  print(`Serving ${printable(file ?? 'the playground')} at http://127.0.0.1:${port}/ (Ctrl-C stops it)\n`)
}
