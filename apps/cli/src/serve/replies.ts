import { readFileSync } from 'node:fs'
import { extname } from 'node:path'
import { imageTypeOf } from '@rdoc-markup/project'

/** Where a followed page finds the server's own files, out of the way of the documents and their images. */
export const OWN_PREFIX = '/.rdoc-markup/'

const OWN_TYPES = new Map(
  Object.entries({
    '.html': 'text/html; charset=utf-8',
    '.css': 'text/css; charset=utf-8',
    '.js': 'text/javascript; charset=utf-8',
    '.svg': 'image/svg+xml',
  }),
)

export interface Reply {
  type: string
  /** Its content security policy. */
  policy: string
  body: string | Uint8Array
}

/** A page, script or stylesheet that we have made. */
export function ownReply(name: string, body: Reply['body']): Reply | undefined {
  const type = OWN_TYPES.get(extname(name))
  return type === undefined ? undefined : { type, policy: "frame-ancestors 'self'", body }
}

export function ownFileReply(file: string | undefined): Reply | undefined {
  return file === undefined ? undefined : ownReply(file, readFileSync(file))
}

/** A file of the user's. An SVG that is opened by itself could run script, but for the sandbox. */
export function copyReply(file: string | undefined): Reply | undefined {
  if (file === undefined) return undefined
  const type =
    imageTypeOf(file) ??
    (/\.css$/i.test(file) ? OWN_TYPES.get('.css') : undefined) ??
    (/\.(?:pdf|zip|gz|mp4|webm)$/i.test(file) ? 'application/octet-stream' : 'text/plain; charset=utf-8')
  return { type, policy: "sandbox; default-src 'none'; style-src 'unsafe-inline'", body: readFileSync(file) }
}
