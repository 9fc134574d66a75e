import { err } from '@mortise/core';
import type { AppStorage, Result, StorageFailure, Stored } from '@mortise/core';
import { signal } from '@preact/signals-core';
import type { Signal } from '@preact/signals-core';
import { replaceEqualDeep } from '@tanstack/query-core';
import type { Watchable } from '../watchable.ts';

/** `AppStorage` for what belongs to the device, or `UserStorage` for what belongs to a user. */
type Storage = Pick<AppStorage, 'read' | 'write' | 'watch'>;

/**
 * A value that outlasts the page and follows other tabs. Only `set` and `update` write.
 *
 * @example
 * const sort = new PersistedState(storage, storedSort, 'featured');
 */
export class PersistedState<T> implements Watchable<T>, Disposable {
  readonly #storage: Storage;
  readonly #stored: Stored<T>;
  readonly #initial: T;
  readonly #value: Signal<T>;
  readonly #stopWatching: () => void;
  #changes = 0;
  #closed = false;

  /** Resolves once the stored value has been read. Until then the value is `initial`. */
  readonly ready: Promise<void>;

  constructor(storage: Storage, stored: Stored<T>, initial: NoInfer<T>) {
    this.#storage = storage;
    this.#stored = stored;
    this.#initial = initial;
    this.#value = signal(initial);
    // It reads again, because the value that comes with the news may predate a `set` here.
    this.#stopWatching = storage.watch(stored, () => void this.#load());
    this.ready = this.#load();
  }

  /** Reading it inside a `computed` makes that depend on it. */
  get value(): T {
    return this.#value.value;
  }

  peek(): T {
    return this.#value.peek();
  }

  subscribe(listener: (value: T) => void): () => void {
    return this.#value.subscribe(listener);
  }

  /** Changes the value at once, and then stores it. If that fails, it lasts in memory. */
  async set(value: T): Promise<Result<void, StorageFailure>> {
    if (this.#closed) return err({ kind: 'unavailable', message: 'This state is closed.' });
    this.#changes++;
    // Queued before listeners run, so that a `set` by one of them is stored after this one.
    const saving = this.#storage.write(this.#stored, value);
    this.#show(value);
    return saving;
  }

  /** Waits for the stored value, so that a change made early does not replace it unseen. */
  async update(change: (value: T) => T): Promise<Result<void, StorageFailure>> {
    await this.ready;
    return this.set(change(this.peek()));
  }

  [Symbol.dispose](): void {
    this.#closed = true;
    this.#stopWatching();
  }

  async #load(): Promise<void> {
    const changes = this.#changes;
    const value = await this.#storage.read(this.#stored);
    if (this.#closed || changes !== this.#changes) return;
    this.#show(value === undefined ? this.#initial : value);
  }

  #show(value: T): void {
    this.#value.value = replaceEqualDeep(this.peek(), value);
  }
}
