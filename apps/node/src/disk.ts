import { closeSync, lstatSync, openSync, readdirSync, readSync, realpathSync, statSync } from 'node:fs'
import { createRequire } from 'node:module'
import { sep } from 'node:path'
import { formatOfPath } from '@rdoc-markup/formats/on-demand'
import { type DecodeOptions, type Detector, decodeBytes } from '@rdoc-markup/markup/encoding'
import { type Files, type Look, readWhole } from '@rdoc-markup/project/disk'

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

function explained<Result>(operation: () => Result): Result {
  try {
    return operation()
  } catch (error) {
    throw new Error(reasonOf(error))
  }
}

/** A path with `/` between its folders, as the project layer wants it on every system. */
export const portable = (path: string): string => path.replaceAll(sep, '/')

/** The path with its symbolic links resolved, or nothing if it leads nowhere. */
export function realPath(path: string): string | undefined {
  try {
    return portable(realpathSync.native(path))
  } catch {
    return undefined
  }
}

function look(path: string): Look | undefined {
  try {
    // Without `bigint`, the stats of a named pipe would stop Node resolving the symbolic links of later imports.
    const own = lstatSync(path, { bigint: true, throwIfNoEntry: false })
    const stats = own?.isSymbolicLink() ? statSync(path, { bigint: true }) : own
    if (!stats) return undefined
    const kind = stats.isFile() ? 'file' : stats.isDirectory() ? 'folder' : 'other'
    return { kind, size: Number(stats.size), real: realPath(path) ?? path, isLink: stats !== own }
  } catch {
    return undefined
  }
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

const CHUNK = 1 << 16
/** All reads share it, because a project has many files and most are far smaller. */
let scratch: Buffer | undefined

/** It does not ask for the size: after `fstatSync` on a pipe, Node stops resolving the symbolic links of later imports. */
function readFrom(descriptor: number, mostBytes: number): Uint8Array {
  scratch ??= Buffer.allocUnsafe(CHUNK)
  const buffer = scratch
  const chunks: Buffer[] = []
  for (let left = mostBytes, count = 1; left > 0 && count > 0; left -= count) {
    count = whenReady(() => readSync(descriptor, buffer, 0, Math.min(left, CHUNK), null))
    if (count > 0) chunks.push(Buffer.from(buffer.subarray(0, count)))
  }
  return chunks.length === 1 ? (chunks[0] as Buffer) : Buffer.concat(chunks)
}

function read(path: string, mostBytes: number): Uint8Array {
  const descriptor = openSync(path, 'r')
  try {
    return readFrom(descriptor, mostBytes)
  } finally {
    closeSync(descriptor)
  }
}

export const disk: Files = {
  read: (path, mostBytes) => explained(() => read(path, mostBytes)),
  list: (folder) => explained(() => readdirSync(folder)),
  look,
}

export const isFolder = (path: string): boolean => look(path)?.kind === 'folder'

/** Loads a dependency that few runs need, without making its caller asynchronous. */
export const requireLate = (name: string): unknown => createRequire(import.meta.url)(name)

export const detect: Detector = (bytes) => (requireLate('chardet') as typeof import('chardet')).analyse(bytes)

/** The text of the file at a path, or without one of standard input. Messages call it `name`. */
export function readText(
  path: string | undefined,
  name: string,
  mostBytes: number,
  options: DecodeOptions = {},
): string {
  const files = path === undefined ? { read: (_: string, most: number) => explained(() => readFrom(0, most)) } : disk
  const bytes = readWhole(files, path ?? '', mostBytes, name)
  return decodeBytes(bytes, name, { ...options, format: options.format ?? formatOfPath(name), detect }).text
}
