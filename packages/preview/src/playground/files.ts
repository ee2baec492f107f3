import type { Input, View } from './state.js'

const LARGEST_FILE = 8_000_000
const INPUTS_BY_ENDING: [RegExp, Input][] = [
  [/\.(?:md|markdown)$/i, 'markdown'],
  [/\.tomdoc$/i, 'tomdoc'],
  [/\.rd$/i, 'rd'],
  [/\.rb$/i, 'ruby'],
  [/\.[ch]$/i, 'c'],
]
const ENDINGS: Record<View, string> = {
  preview: 'html',
  html: 'html',
  terminal: 'ansi',
  markdown: 'md',
  rdoc: 'rdoc',
  tree: 'json',
}

function decode(bytes: Uint8Array): string {
  const encoding =
    bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : bytes[0] === 0xfe && bytes[1] === 0xff ? 'utf-16be' : 'utf-8'
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch {
    return new TextDecoder('windows-1252').decode(bytes)
  }
}

export async function readFile(file: File): Promise<{ text: string; input: Input }> {
  if (file.size > LARGEST_FILE) throw new Error(`${file.name} is too large for the playground`)
  const text = decode(new Uint8Array(await file.arrayBuffer()))
  if (text.includes('\0')) throw new Error(`${file.name} is a binary file`)
  return { text, input: INPUTS_BY_ENDING.find(([ending]) => ending.test(file.name))?.[1] ?? 'rdoc' }
}

export function download(output: string, view: View): void {
  const link = document.createElement('a')
  link.href = URL.createObjectURL(new Blob([output], { type: 'application/octet-stream' }))
  link.download = `document.${ENDINGS[view]}`
  link.click()
  URL.revokeObjectURL(link.href)
}
