/** A value that changes. A signal fits, and so does everything in this package that holds state. */
export interface Watchable<T> {
  /** The current value. It is the same object until something changes. */
  peek(): T;
  /** Calls `listener` at once and after each change. Returns what stops that. */
  subscribe(listener: (value: T) => void): () => void;
}
