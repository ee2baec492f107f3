import { sourceLines } from '../patch.js'
import type { Editor } from './editor.js'

/** The same place as a scroll offset in the editor and in the output. */
type Landmark = [editor: number, output: number]

/** The columns of monospaced text that fit across an element. */
export function columnsOf(element: HTMLElement, font: string): number {
  const context = document.createElement('canvas').getContext('2d') as CanvasRenderingContext2D
  const { paddingLeft, paddingRight } = getComputedStyle(element)
  context.font = font
  const room = element.clientWidth - Number.parseFloat(paddingLeft) - Number.parseFloat(paddingRight)
  return Math.max(1, Math.floor(room / context.measureText('0').width))
}

/** Scrolls each pane with the other, by the source lines of the preview's blocks. Other views go by proportion. */
export class ScrollSync {
  readonly #editor: Editor
  readonly #panes: [HTMLElement, HTMLElement]
  #landmarks: Landmark[] | undefined
  /** The pane that the user is in. Only it leads, or each would answer the other's scrolling. */
  #leader: 0 | 1 = 0

  constructor(editor: Editor, output: HTMLElement) {
    this.#editor = editor
    this.#panes = [editor.scroller, output]
    editor.onLayout = () => this.invalidate()
    for (const side of [0, 1] as const) {
      const lead = (): void => {
        this.#leader = side
      }
      for (const type of ['pointermove', 'pointerdown', 'wheel', 'keydown', 'focusin'])
        this.#panes[side].addEventListener(type, lead, { passive: true })
      this.#panes[side].addEventListener('scroll', () => this.#leader === side && this.#follow(side))
    }
    window.addEventListener('resize', () => this.invalidate())
  }

  /** Call when the text or the output has changed. */
  invalidate(): void {
    this.#landmarks = undefined
  }

  #follow(from: 0 | 1): void {
    const to = from === 0 ? 1 : 0
    this.#landmarks ??= this.#findLandmarks()
    const offset = this.#panes[from].scrollTop
    const after = this.#landmarks.find((landmark) => landmark[from] > offset) ?? (this.#landmarks.at(-1) as Landmark)
    const before = this.#landmarks.findLast((landmark) => landmark[from] <= offset) ?? after
    const share = after[from] === before[from] ? 0 : (offset - before[from]) / (after[from] - before[from])
    this.#panes[to].scrollTop = before[to] + share * (after[to] - before[to])
  }

  #findLandmarks(): Landmark[] {
    const [, output] = this.#panes
    const end = this.#panes.map((pane) => pane.scrollHeight - pane.clientHeight) as Landmark
    const landmarks: Landmark[] = [[0, 0]]
    for (const [block, line] of sourceLines(output)) {
      const top = this.#editor.topOfLine(line)
      const [lastTop, lastOffset] = landmarks.at(-1) as Landmark
      if (
        top !== undefined &&
        top > lastTop &&
        top < end[0] &&
        block.offsetTop > lastOffset &&
        block.offsetTop < end[1]
      )
        landmarks.push([top, block.offsetTop])
    }
    return [...landmarks, end]
  }
}
