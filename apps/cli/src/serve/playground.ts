import { readdirSync } from 'node:fs'
import { join, sep } from 'node:path'
import { builtPath } from '@rdoc-markup/node'
import { ownFileReply } from './replies.js'
import type { Served } from './server.js'

/** The built browser files by their addresses. Only a name in this list is ever read. */
export function browserFiles(prefix: string): Map<string, string> {
  const folder = builtPath('browser')
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.includes('.'))
  return new Map(names.map((name) => [prefix + name.split(sep).join('/'), join(folder, name)]))
}

export function playground(): Served {
  const files = browserFiles('/')
  return { reply: (path) => ownFileReply(files.get(path === '/' ? '/index.html' : path)) }
}
