import { closeSync, fstatSync, openSync, readSync, realpathSync } from 'node:fs'
import { isAbsolute, relative, sep } from 'node:path'
import { MarkupError } from '@rdoc-markup/markup'

const REASONS = new Map([
  ['ENOENT', 'no such file or folder'],
  ['ENOTDIR', 'no such file or folder'],
  ['EISDIR', 'it is a folder'],
  ['EACCES', 'permission denied'],
  ['EPERM', 'permission denied'],
  ['ELOOP', 'too many symbolic links'],
  ['ENOSPC', 'the disk is full'],
])

/** A few words on why a file operation failed. */
export function reasonOf(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException
  return REASONS.get(code) ?? message
}

/** The path with its symbolic links resolved, or nothing if it leads nowhere. */
export function realPath(path: string): string | undefined {
  try {
    return realpathSync.native(path)
  } catch {
    return undefined
  }
}

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path)
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way)
}

const CHUNK = 1 << 16

/** Reads no more than the limit, so that a huge file or an endless device is a quick error. */
export function readBytes(path: string, mostBytes: number): Uint8Array {
  let descriptor: number | undefined
  try {
    descriptor = openSync(path, 'r')
    const chunks: Buffer[] = []
    let length = 0
    for (let size = fstatSync(descriptor).size + 1; length + size <= mostBytes + CHUNK; size = CHUNK) {
      const chunk = Buffer.allocUnsafe(size)
      const count = readSync(descriptor, chunk)
      if (count === 0) return Buffer.concat(chunks)
      chunks.push(chunk.subarray(0, count))
      length += count
    }
  } catch (error) {
    throw new MarkupError('unreadable-file', `Cannot read ${path}: ${reasonOf(error)}`)
  } finally {
    if (descriptor !== undefined) closeSync(descriptor)
  }
  throw tooLarge(path, mostBytes)
}

export async function readStandardInput(name: string, mostBytes: number): Promise<Uint8Array> {
  const chunks: Buffer[] = []
  let length = 0
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    length += chunk.length
    if (length > mostBytes) throw tooLarge(name, mostBytes)
    chunks.push(chunk)
  }
  return Buffer.concat(chunks)
}

function tooLarge(name: string, mostBytes: number): MarkupError {
  return new MarkupError('input-too-large', `${name} is larger than ${mostBytes} bytes (limits.inputLength)`)
}

/** No encoding takes more than four bytes for a character. */
export const mostBytesFor = (characters: number): number => 4 * characters + 4
