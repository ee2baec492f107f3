import { closeSync, openSync, readSync, realpathSync, statSync } from 'node:fs'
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

export function isFolder(path: string): boolean {
  const real = realPath(path)
  // Without `bigint`, the stats of a named pipe would stop Node resolving the symbolic links of later imports.
  return real !== undefined && statSync(real, { bigint: true }).isDirectory()
}

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path)
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way)
}

const CHUNK = 1 << 16

/**
 * Reads no more than the limit, so that a huge file or an endless device is a quick error. It does not ask for the
 * size: after `fstatSync` on a pipe, Node stops resolving the symbolic links of modules that are loaded later.
 */
function readAll(descriptor: number, name: string, mostBytes: number): Uint8Array {
  const buffer = Buffer.allocUnsafe(CHUNK)
  const chunks: Buffer[] = []
  for (let length = 0; length <= mostBytes; ) {
    const count = whenReady(() => readSync(descriptor, buffer))
    if (count === 0) return Buffer.concat(chunks)
    chunks.push(Buffer.from(buffer.subarray(0, count)))
    length += count
  }
  throw new MarkupError('input-too-large', `${name} is larger than ${mostBytes} bytes (limits.inputLength)`)
}

/** Reads or writes synchronously, also on a pipe that another process has made non-blocking. */
export function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer()
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException
      // Windows reports the end of a pipe as an error.
      if (code === 'EOF') return 0
      if (code !== 'EAGAIN') throw error
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2)
    }
  }
}

/** Reads the file at a path, or an open one such as standard input. */
export function readBytes(file: string | number, mostBytes: number, name = String(file)): Uint8Array {
  let opened: number | undefined
  try {
    if (typeof file === 'string') opened = openSync(file, 'r')
    return readAll(opened ?? (file as number), name, mostBytes)
  } catch (error) {
    throw error instanceof MarkupError
      ? error
      : new MarkupError('unreadable-file', `Cannot read ${name}: ${reasonOf(error)}`)
  } finally {
    if (opened !== undefined) closeSync(opened)
  }
}

/** No encoding takes more than four bytes for a character. */
export const mostBytesFor = (characters: number): number => 4 * characters + 4
