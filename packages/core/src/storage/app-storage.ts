import { err, ok } from 'neverthrow';
import type { Result } from 'neverthrow';
import type { Logger } from '../logging/logger.ts';
import type { StorageAdapter } from './storage-adapter.ts';
import { decode, encode } from './stored.ts';
import type { Stored } from './stored.ts';

/** `unavailable`: the adapter refused. `invalid`: the value would not have read back. */
export interface StorageFailure {
  readonly kind: 'unavailable' | 'invalid';
  readonly message: string;
}

type Outcome = Promise<Result<void, StorageFailure>>;

const isWithin = (key: string, whole: string): boolean =>
  key === whole || key.startsWith(`${whole}/`);

/**
 * Reads and writes stored values, in the order of the calls. No method rejects: where the adapter
 * fails, changes last in memory, so the app works until it ends.
 */
export class AppStorage {
  readonly #adapter: StorageAdapter;
  readonly #logger: Logger | undefined;
  /** The writes that the adapter refused. */
  readonly #unsaved = new Map<string, string>();
  /** The removals that it refused, each with the keys that have been written since. */
  readonly #unremoved = new Map<string, Set<string>>();
  #queue: Promise<unknown> = Promise.resolve();

  constructor(adapter: StorageAdapter, logger?: Logger) {
    this.#adapter = adapter;
    this.#logger = logger;
  }

  /** The value, or `undefined` if there is none that this version can read. It writes nothing. */
  read<T>(stored: Stored<T>): Promise<T | undefined> {
    const { key } = stored;
    return this.#inTurn(async () => {
      const text = this.#unsaved.get(key) ?? (await this.#savedText(key));
      if (text === undefined) return undefined;
      const value = await decode(stored, text);
      if (value.isErr())
        this.#logger?.warn(`A stored value is unreadable: ${value.error}`, { key });
      return value.unwrapOr(undefined);
    });
  }

  /** Stores a value. Unreadable data in its place is first set aside, under `<key>/#<n>`. */
  async write<T>(stored: Stored<T>, value: NoInfer<T>): Outcome {
    const { key } = stored;
    let text: string;
    try {
      text = encode(stored, value);
    } catch {
      return this.#invalid(key, 'it is not JSON');
    }
    return this.#inTurn(async () => {
      const readBack = await decode(stored, text);
      if (readBack.isErr()) return this.#invalid(key, readBack.error);
      try {
        const old = await this.#adapter.get(key);
        if (old !== undefined && (await decode(stored, old)).isErr())
          await this.#setAside(key, old);
        if (old !== text) await this.#adapter.set(key, text);
        this.#trustAdapter(key);
        return ok();
      } catch (error) {
        this.#unsaved.set(key, text);
        return err(this.#refused(key, error));
      }
    });
  }

  /** Deletes a value, with its partitions and whatever was set aside. */
  remove({ key }: Stored<unknown>): Outcome {
    const isPart = (other: string): boolean => isWithin(other, key);
    return this.#inTurn(async () => {
      for (const other of this.#unsaved.keys()) if (isPart(other)) this.#unsaved.delete(other);
      try {
        const parts = (await this.#adapter.keys()).filter(isPart);
        await Promise.all(parts.map((part) => this.#adapter.remove(part)));
        this.#unremoved.delete(key);
        return ok();
      } catch (error) {
        this.#unremoved.set(key, new Set());
        return err(this.#refused(key, error));
      }
    });
  }

  /** Calls `listener` with the new value when another tab changes it. Returns what stops that. */
  watch<T>(stored: Stored<T>, listener: (value: T | undefined) => void): () => void {
    let isWatching = true;
    const stop = this.#adapter.watch?.((key) => {
      if (key !== undefined && key !== stored.key) return;
      this.#trustAdapter(stored.key);
      this.read(stored)
        .then((value) => isWatching && listener(value))
        .catch((error: unknown) => {
          this.#logger?.error('A watcher of a stored value threw', { key: stored.key, error });
        });
    });
    return () => {
      isWatching = false;
      stop?.();
    };
  }

  /** Waits for the writes that are under way. */
  async [Symbol.asyncDispose](): Promise<void> {
    await this.#queue;
  }

  async #setAside(key: string, text: string): Promise<void> {
    for (let n = 1; ; n++) {
      const taken = await this.#adapter.get(`${key}/#${n}`);
      if (taken === undefined || taken === text) return this.#adapter.set(`${key}/#${n}`, text);
    }
  }

  async #savedText(key: string): Promise<string | undefined> {
    for (const [removed, writtenSince] of this.#unremoved) {
      if (isWithin(key, removed) && !writtenSince.has(key)) return undefined;
    }
    return this.#adapter.get(key).catch((error: unknown) => void this.#refused(key, error));
  }

  /** The adapter holds something newer for this key than whatever it refused. */
  #trustAdapter(key: string): void {
    this.#unsaved.delete(key);
    for (const writtenSince of this.#unremoved.values()) writtenSince.add(key);
  }

  #refused(key: string, error: unknown): StorageFailure {
    this.#logger?.warn('Storage is full or unavailable', { key, error });
    return { kind: 'unavailable', message: 'Storage on this device is full or unavailable.' };
  }

  #invalid(key: string, reason: string): Result<void, StorageFailure> {
    const message = `The value for ${key} was not stored: ${reason}.`;
    this.#logger?.error(message);
    return err({ kind: 'invalid', message });
  }

  #inTurn<T>(work: () => Promise<T>): Promise<T> {
    const turn = this.#queue.then(work);
    this.#queue = turn.catch(() => {});
    return turn;
  }
}
