import { patch, withoutSourceLines } from '../patch.js'
import {
  editor,
  keepLinksInPreview,
  onControlsChange,
  output,
  part,
  readControls,
  setControls,
  showError,
} from './controls.js'
import { DraftSaver, storedDraft } from './draft.js'
import { download, readFile } from './files.js'
import { LatestOnly } from './latest-only.js'
import type { Highlight, RenderRequest, RenderResult, Snippet } from './messages.js'
import { fromPermalink, isPermalink, toPermalink } from './permalink.js'
import { columnsOf, ScrollSync } from './scroll-sync.js'
import { type State, stateFrom, type View } from './state.js'
import { WarningList } from './warning-list.js'

/** The text of examples/tour.rdoc, filled in by the build. */
declare const TOUR: string

const DRAFT_DELAY = 400
/** While typing never pauses, a stale result is still better than none for this long. */
const LONGEST_WITHOUT_UPDATE = 250

const scrollSync = new ScrollSync(editor, output)
const warningList = new WarningList(part('warnings'), editor)
const highlights: Highlight[] = []
/** What the render worker is busy with. */
let requested = { view: 'preview' as View, text: editor.text }
let shown = { output: (): string => '', view: requested.view, at: 0 }
let wantsFile = false
let saver: DraftSaver
let draftTimer: number | undefined
/** A problem that is not about the text, such as a broken link. It stays until the next change. */
let notice: string | undefined

const renderer = new LatestOnly<RenderRequest, RenderResult>('render-worker.js', showResult, showError)
const highlighter = new LatestOnly<Snippet[], Highlight[]>('highlight-worker.js', addHighlights, (message) =>
  say(`Code is not highlighted: ${message}`),
)

function say(message: string): void {
  part('status').textContent = message
}

function render(): void {
  renderer.request(() => {
    const state = readControls()
    requested = { view: state.view, text: editor.text }
    const columns =
      state.view === 'terminal'
        ? columnsOf(output, getComputedStyle(document.documentElement).getPropertyValue('--mono'))
        : 78
    const request = { state, columns, highlights: highlights.splice(0), wantsFile }
    wantsFile = false
    return request
  })
}

function showResult(result: RenderResult): void {
  if ('file' in result && result.file !== undefined) download(result.file, requested.view)
  if (renderer.isBehind && performance.now() - shown.at < LONGEST_WITHOUT_UPDATE) return
  showError('error' in result ? result.error : notice)
  const { spans, warnings } = 'error' in result ? { spans: new Uint32Array(), warnings: [] } : result
  editor.annotate(requested.text, spans, warnings)
  warningList.show(warnings)
  if ('error' in result) return
  shown = {
    output: () => result.output ?? withoutSourceLines(result.html),
    view: requested.view,
    at: performance.now(),
  }
  output.dataset.view = shown.view
  output.classList.toggle('rdoc-markup', shown.view === 'preview')
  patch(output, result.html)
  scrollSync.invalidate()
  part('time').textContent = `Rendered in ${result.milliseconds.toFixed(1)} ms`
  if (result.unhighlighted.length > 0) highlighter.request(() => result.unhighlighted)
}

function addHighlights(done: Highlight[]): void {
  highlights.push(...done)
  render()
}

const draftOrTour = (): State => storedDraft() ?? stateFrom({ text: TOUR })

function showWhetherSaved(): void {
  part('unsaved').hidden = !saver.wouldReplaceAnother()
}

function saveDraft(): void {
  if (!saver.save(readControls())) say('This draft cannot be saved in the browser')
}

/** Saves the change that is waiting, if there is one. */
function keepDraft(): void {
  if (draftTimer === undefined) return
  window.clearTimeout(draftTimer)
  draftTimer = undefined
  if (!saver.wouldReplaceAnother()) saveDraft()
  showWhetherSaved()
}

/** Saves what can be saved, and tells whether edits are left that exist only in the editor. */
function wouldLoseEdits(): boolean {
  keepDraft()
  return saver.hasUnsavedEdits(editor.text.toString())
}

/** A reload must bring the draft back once the address no longer describes the text. */
function forgetPermalink(): void {
  if (location.hash !== '') history.replaceState(null, '', location.pathname + location.search)
}

function onChange(): void {
  notice = undefined
  forgetPermalink()
  window.clearTimeout(draftTimer)
  draftTimer = window.setTimeout(keepDraft, DRAFT_DELAY)
  say('')
  render()
}

/** Looking at a permalink's other output leaves it a permalink. */
function onViewChange(): void {
  if (isPermalink(location.hash) && notice === undefined) render()
  else onChange()
}

function load(state: State): void {
  setControls(state)
  // Read back, because the editor changes line endings.
  saver = new DraftSaver(readControls(), TOUR)
  notice = undefined
  showWhetherSaved()
  say('')
  render()
}

const mayLeaveText = (): boolean =>
  !wouldLoseEdits() || confirm('Your changes to this text are not saved. Discard them?')

function openText(changes: Pick<State, 'text' | 'input'>): void {
  if (!mayLeaveText()) return
  load({ ...readControls(), ...changes })
  onChange()
}

function showDraft(): void {
  if (!mayLeaveText()) return
  forgetPermalink()
  load(draftOrTour())
  editor.focus()
}

function replaceDraft(): void {
  forgetPermalink()
  saveDraft()
  showWhetherSaved()
  editor.focus()
}

function attempt(action: () => Promise<unknown>): void {
  action().catch((error: Error) => showError(error.message))
}

async function copy(text: string, done: string, otherwise: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text)
    say(done)
  } catch {
    say(otherwise)
  }
}

async function makePermalink(): Promise<void> {
  history.replaceState(null, '', await toPermalink(readControls()))
  await copy(location.href, 'The permalink is copied', 'The permalink is in the address bar')
}

function requestFile(): void {
  wantsFile = true
  render()
}

function openFile(file: File | undefined): void {
  if (!file) return
  attempt(async () => {
    const warnings: string[] = []
    openText(await readFile(file, ({ message }) => warnings.push(message)))
    say(warnings.join('. '))
  })
}

async function followPermalink(): Promise<void> {
  try {
    const state = await fromPermalink(location.hash)
    if (mayLeaveText()) load(state)
    else forgetPermalink()
  } catch (error) {
    notice = `This permalink cannot be opened: ${error instanceof TypeError || error instanceof DOMException ? 'it is damaged or cut off' : (error as Error).message}`
    render()
  }
}

function followAddress(): void {
  if (isPermalink(location.hash)) void followPermalink()
  else if (location.hash === '') showDraft()
}

const picker = part<HTMLInputElement>('file')
const actions: Record<string, () => void> = {
  tour: () => openText({ text: TOUR, input: 'rdoc' }),
  open: () => picker.click(),
  copy: () => void copy(shown.output(), 'The output is copied', 'The browser does not allow copying here'),
  download: requestFile,
  permalink: () => attempt(makePermalink),
  'show-draft': showDraft,
  'replace-draft': replaceDraft,
}
for (const [name, action] of Object.entries(actions)) part(name).addEventListener('click', action)
picker.addEventListener('change', () => {
  openFile(picker.files?.[0])
  picker.value = ''
})
window.addEventListener('dragover', (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault())
window.addEventListener('drop', (event) => {
  if (event.dataTransfer?.files[0]) event.preventDefault()
  openFile(event.dataTransfer?.files[0])
})
window.addEventListener('hashchange', followAddress)
window.addEventListener('storage', showWhetherSaved)
window.addEventListener('beforeunload', (event) => wouldLoseEdits() && event.preventDefault())
// Phones can close a page without `beforeunload`.
window.addEventListener('pagehide', keepDraft)
window.addEventListener('resize', () => shown.view === 'terminal' && render())
part('unstarted').remove()
onControlsChange(onChange, onViewChange)
keepLinksInPreview()
load(draftOrTour())
if (isPermalink(location.hash)) void followPermalink()
