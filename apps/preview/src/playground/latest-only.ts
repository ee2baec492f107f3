/** A worker that is still busy with outdated work after this long is replaced. */
const PATIENCE = 1500

/** Keeps a worker busy with the newest request only. Requests that were overtaken are never sent. */
export class LatestOnly<Request, Result> {
  readonly #url: string
  readonly #onResult: (result: Result) => void
  readonly #onError: (message: string) => void
  #worker: Worker | undefined
  #isBusy = false
  #waiting: (() => Request) | undefined
  #deadline: number | undefined

  constructor(url: string, onResult: (result: Result) => void, onError: (message: string) => void) {
    this.#url = url
    this.#onResult = onResult
    this.#onError = onError
  }

  /** Whether a newer request is waiting, which makes the result being delivered a stale one. */
  get isBehind(): boolean {
    return this.#waiting !== undefined
  }

  /** `build` is called when the worker is free, so it sees the newest state. */
  request(build: () => Request): void {
    this.#waiting = build
    if (!this.#isBusy) this.#sendWaiting()
    else this.#deadline ??= window.setTimeout(() => this.#restart(), PATIENCE)
  }

  #sendWaiting(): void {
    const build = this.#waiting
    window.clearTimeout(this.#deadline)
    this.#deadline = undefined
    this.#waiting = undefined
    this.#isBusy = build !== undefined
    if (!build) return
    this.#worker ??= this.#start()
    this.#worker.postMessage(build())
  }

  #restart(): void {
    this.#worker?.terminate()
    this.#worker = undefined
    this.#sendWaiting()
  }

  #start(): Worker {
    const worker = new Worker(this.#url, { type: 'module' })
    worker.onmessage = ({ data }: MessageEvent<Result>): void => {
      this.#onResult(data)
      this.#sendWaiting()
    }
    worker.onerror = (event): void => {
      this.#onError(event.message || 'A part of the page did not load')
      this.#restart()
    }
    return worker
  }
}
