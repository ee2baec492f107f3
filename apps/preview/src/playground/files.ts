import { formatOfPath } from '@rdoc-markup/formats/on-demand'
import type { WarningHandler } from '@rdoc-markup/markup'
import { decodeBytes } from '@rdoc-markup/markup/encoding'
import { type Input, inputOfPath } from './inputs.js'
import { VIEWS, type View } from './state.js'

const LARGEST_FILE = 8_000_000

export async function readFile(file: File, onWarning: WarningHandler): Promise<{ text: string; input: Input }> {
  if (file.size > LARGEST_FILE) throw new Error(`${file.name} is too large for the playground`)
  const input = inputOfPath(file.name)
  const bytes = new Uint8Array(await file.arrayBuffer())
  const { text } = decodeBytes(bytes, file.name, { format: formatOfPath(file.name), onWarning })
  return { text, input }
}

export function download(output: string, view: View): void {
  const link = document.createElement('a')
  link.href = URL.createObjectURL(new Blob([output], { type: 'application/octet-stream' }))
  link.download = `document${VIEWS[view].output.endings[0]}`
  link.click()
  URL.revokeObjectURL(link.href)
}
