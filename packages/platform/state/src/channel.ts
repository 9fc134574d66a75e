/** One-off happenings. Repeats are delivered, and nothing is kept for a later listener. */
export interface Effects<T> {
  subscribe(listener: (effect: T) => void): () => void;
}

export class Channel<T> implements Effects<T> {
  readonly #subscriptions = new Set<{ readonly listener: (effect: T) => void }>();

  subscribe(listener: (effect: T) => void): () => void {
    const subscription = { listener };
    this.#subscriptions.add(subscription);
    return () => void this.#subscriptions.delete(subscription);
  }

  /** Returns whether anyone was listening. */
  send(effect: T): boolean {
    const present = [...this.#subscriptions];
    for (const each of present) if (this.#subscriptions.has(each)) each.listener(effect);
    return present.length > 0;
  }

  clear(): void {
    this.#subscriptions.clear();
  }
}
