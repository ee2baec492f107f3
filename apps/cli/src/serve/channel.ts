/** Sends each update to the pages that listen. A page that joins gets the latest at once. */
export class Channel<Update extends object = object> {
  readonly #listeners = new Set<(update: object) => void>()
  #latest: Update | undefined

  publish(update: Update): void {
    this.#latest = update
    for (const listener of this.#listeners) listener(update)
  }

  /** Gives the function that ends the subscription. */
  subscribe(listener: (update: object) => void): () => void {
    this.#listeners.add(listener)
    if (this.#latest) listener(this.#latest)
    return () => this.#listeners.delete(listener)
  }
}
