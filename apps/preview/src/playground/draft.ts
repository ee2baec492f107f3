import { type State, stateFrom } from './state.js'

const KEY = 'rdoc-markup.draft.v1'

export function storedDraft(): State | undefined {
  try {
    return stateFrom(JSON.parse(localStorage.getItem(KEY) ?? ''))
  } catch {
    return undefined
  }
}

/** The view is left out, because looking at other output does not make another draft. */
const isSameDraft = (one: State, other: State): boolean =>
  (Object.keys(one) as (keyof State)[]).every((field) => field === 'view' || one[field] === other[field])

/** Saves one text of the editor. All tabs share one stored draft, so each save must first ask `wouldReplaceAnother`. */
export class DraftSaver {
  /** The editor's state when it was opened or last saved. */
  #known: State
  /** The draft that was stored when the text was opened, if it held no work. */
  #disposable: State | undefined

  constructor(opened: State, sample: string) {
    const stored = storedDraft()
    this.#known = opened
    if (stored?.text.trim() === '' || stored?.text === sample) this.#disposable = stored
  }

  /** Reads the storage each time, because another tab can write to it at any moment. */
  wouldReplaceAnother(): boolean {
    const stored = storedDraft()
    return stored !== undefined && ![this.#known, this.#disposable].some((own) => own && isSameDraft(own, stored))
  }

  hasUnsavedEdits(text: string): boolean {
    return text !== this.#known.text
  }

  /** False if storage is full or switched off. */
  save(state: State): boolean {
    try {
      localStorage.setItem(KEY, JSON.stringify(state))
    } catch {
      return false
    }
    this.#known = state
    this.#disposable = undefined
    return true
  }
}
