import { defaultKeymap, history, historyKeymap } from '@codemirror/commands'
import { type Diagnostic, setDiagnostics } from '@codemirror/lint'
import { EditorState, type Extension, type Range, StateEffect, StateField, type Text } from '@codemirror/state'
import {
  Decoration,
  type DecorationSet,
  EditorView,
  highlightActiveLineGutter,
  keymap,
  lineNumbers,
  tooltips,
} from '@codemirror/view'
import { SPAN_KINDS, type Spans } from '@rdoc-markup/highlight/markup-spans'
import type { Position, Warning } from '@rdoc-markup/markup'
import { editorTheme } from './editor-theme.js'

const DECORATIONS = SPAN_KINDS.map((kind) => Decoration.mark({ class: kind }))

const recolor = StateEffect.define<DecorationSet>()
/** The colours move with the text until the next tree arrives. */
const colors = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (old, { effects, changes }) => effects.find((effect) => effect.is(recolor))?.value ?? old.map(changes),
  provide: (field) => EditorView.decorations.from(field),
})

function decorationsOf(spans: Spans): DecorationSet {
  const ranges: Range<Decoration>[] = []
  for (let at = 0; at < spans.length; at += 3)
    ranges.push((DECORATIONS[spans[at + 2] as number] as Decoration).range(spans[at] as number, spans[at + 1]))
  return Decoration.set(ranges, true)
}

const rangeOf = ({ start, end }: Position): { from: number; to: number } => ({
  from: start.offset ?? 0,
  to: end.offset ?? 0,
})

export const describe = ({ message, fix }: Warning): string => (fix ? `${message}. ${fix}` : message)

/** The pane with the source. */
export class Editor {
  /** Called when the user has changed the text. */
  onChange: (() => void) | undefined
  /** Called when lines may have moved. */
  onLayout: (() => void) | undefined
  readonly #view: EditorView
  readonly #extensions: Extension
  /** The text that the offsets of the warnings count in. */
  #annotated: Text | undefined
  /** The warnings that are underlined, as JSON. */
  #underlined = ''

  constructor(host: HTMLElement) {
    // In a shadow root CodeMirror needs no <style> element, which the page's Content-Security-Policy forbids.
    const root = host.attachShadow({ mode: 'open' })
    this.#extensions = [
      lineNumbers(),
      highlightActiveLineGutter(),
      history(),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      // The pane clips whatever leaves it.
      tooltips({ tooltipSpace: () => host.getBoundingClientRect() }),
      colors,
      editorTheme,
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': 'Source text' }),
      // The page opens a dropped file, so it must not be inserted too.
      EditorView.domEventHandlers({ drop: ({ dataTransfer }) => Boolean(dataTransfer?.files.length) }),
      EditorView.updateListener.of(({ docChanged, geometryChanged }) => {
        if (geometryChanged) this.onLayout?.()
        if (docChanged) this.onChange?.()
      }),
    ]
    this.#view = new EditorView({ root, parent: root, extensions: this.#extensions })
  }

  /** The text, as an object that stays the same until the text changes. */
  get text(): Text {
    return this.#view.state.doc
  }

  get scroller(): HTMLElement {
    return this.#view.scrollDOM
  }

  /** Starts a new history, so that undoing cannot bring back the text that was there before. */
  load(text: string): void {
    this.#view.setState(EditorState.create({ doc: text, extensions: this.#extensions }))
    this.#view.dispatch({ effects: EditorView.scrollIntoView(0, { y: 'center' }) })
  }

  focus(): void {
    this.#view.focus()
  }

  /** How far down a line is. For a line that has not been on the screen, this is an estimate. */
  topOfLine(line: number): number | undefined {
    return line >= 1 && line <= this.text.lines ? this.#view.lineBlockAt(this.text.line(line).from).top : undefined
  }

  /** Shows what was found in `text`, unless the user has typed on since. */
  annotate(text: Text, spans: Spans, warnings: Warning[]): void {
    if (text !== this.text) return
    const underlined = JSON.stringify(warnings)
    // Setting diagnostics closes an open tooltip, and a text is rendered again when its highlights arrive.
    const isNew = text !== this.#annotated || underlined !== this.#underlined
    this.#annotated = text
    this.#underlined = underlined
    const diagnostics = warnings.flatMap((warning): Diagnostic[] => {
      if (!warning.position) return []
      const actions = warning.edits ? [{ name: 'Fix', apply: () => this.fix(warning) }] : []
      return [{ ...rangeOf(warning.position), severity: 'warning', message: describe(warning), actions }]
    })
    const underlining = isNew ? setDiagnostics(this.#view.state, diagnostics) : {}
    this.#view.dispatch(underlining, { effects: recolor.of(decorationsOf(spans)) })
  }

  select({ position }: Warning): void {
    if (!position || this.#annotated !== this.text) return
    const { from, to } = rangeOf(position)
    this.#view.focus()
    this.#view.dispatch({
      selection: { anchor: from, head: to },
      effects: EditorView.scrollIntoView(from, { y: 'center' }),
    })
  }

  fix({ edits = [] }: Warning): void {
    if (this.#annotated !== this.text) return
    const changes = edits.map(({ position, text }) => ({ ...rangeOf(position), insert: text }))
    this.#view.focus()
    this.#view.dispatch({ changes, selection: { anchor: changes[0]?.from ?? 0 }, scrollIntoView: true })
  }
}
