import { EditorView } from '@codemirror/view'

/** The variables are in playground.css, and follow the user's colour scheme. */
export const editorTheme = EditorView.theme({
  '&': { height: '100%' },
  '&.cm-focused': { outline: '1px solid var(--accent)', outlineOffset: '-1px' },
  '.cm-scroller': { font: 'inherit' },
  '.cm-content': { padding: '1rem 0', caretColor: 'CanvasText' },
  '.cm-line': { padding: '0 1rem 0 0.5rem' },
  '.cm-gutters': { border: '0', background: 'none', color: 'var(--muted)' },
  '.cm-lineNumbers .cm-gutterElement': { minWidth: '2.5rem' },
  '.cm-activeLineGutter': { background: 'none', color: 'var(--accent)' },
  '.cm-tooltip': {
    maxWidth: 'min(30rem, 90vw)',
    border: '1px solid var(--line)',
    background: 'var(--chrome)',
    boxShadow: '0 4px 12px #0003',
    font: '0.8125rem / 1.4 system-ui, sans-serif',
  },
  '.cm-lintRange-warning': {
    backgroundColor: '#e3b34130',
    backgroundImage: 'none',
    textDecoration: 'underline wavy var(--ansi-3)',
    textUnderlineOffset: '0.2em',
  },
  '.cm-diagnostic': { padding: '0.4rem 0.6rem' },
  '.cm-diagnosticAction': { border: '1px solid var(--line)', background: 'var(--paper)', color: 'var(--accent)' },
  '.heading': { color: 'var(--accent)', fontWeight: 'bold' },
  '.strong': { fontWeight: 'bold' },
  '.emphasis': { fontStyle: 'italic' },
  '.strike': { textDecoration: 'line-through' },
  '.code': { color: 'var(--ansi-6)' },
  '.link': { color: 'var(--ansi-4)' },
  '.html': { color: 'var(--ansi-2)' },
  '.aside': { color: 'var(--muted)', fontWeight: 'normal' },
  '.mark, .mark *': { color: 'var(--ansi-5)' },
})
