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

/**
 * Reads and writes stored values, in the order of the calls. No method rejects: where the adapter
 * fails, changes last in memory, so the app works until it ends.
 */
export class AppStorage {
  readonly #adapter: StorageAdapter;
  readonly #logger: Logger | undefined;
  /** What the adapter refused. `undefined` stands for a removal. */
  readonly #unsaved = new Map<string, string | undefined>();
  #queue: Promise<unknown> = Promise.resolve();

  constructor(adapter: StorageAdapter, logger?: Logger) {
    this.#adapter = adapter;
    this.#logger = logger;
  }

  /** The value, or `undefined` if there is none that this version can read. It writes nothing. */
  read<T>(stored: Stored<T>): Promise<T | undefined> {
    const { key } = stored;
    return this.#inTurn(async () => {
      const text = this.#unsaved.has(key)
        ? this.#unsaved.get(key)
        : await this.#adapter.get(key).catch((error: unknown) => void this.#refused(key, error));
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
      return this.#change(key, text, async () => {
        const old = await this.#adapter.get(key);
        if (old === text) return;
        if (old !== undefined && (await decode(stored, old)).isErr())
          await this.#setAside(key, old);
        await this.#adapter.set(key, text);
      });
    });
  }

  /** Deletes a value, with its partitions and whatever was set aside. */
  remove({ key }: Stored<unknown>): Outcome {
    const isPart = (other: string): boolean => other === key || other.startsWith(`${key}/`);
    return this.#inTurn(() => {
      for (const other of this.#unsaved.keys()) if (isPart(other)) this.#unsaved.delete(other);
      return this.#change(key, undefined, async () => {
        const parts = (await this.#adapter.keys()).filter(isPart);
        await Promise.all(parts.map((part) => this.#adapter.remove(part)));
      });
    });
  }

  /** Calls `listener` with the new value when another tab changes it. Returns what stops that. */
  watch<T>(stored: Stored<T>, listener: (value: T | undefined) => void): () => void {
    let isWatching = true;
    const stop = this.#adapter.watch?.((key) => {
      if (key !== undefined && key !== stored.key) return;
      this.#unsaved.delete(stored.key);
      void this.read(stored).then((value) => isWatching && listener(value));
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

  async #change(key: string, text: string | undefined, save: () => Promise<void>): Outcome {
    try {
      await save();
      this.#unsaved.delete(key);
      return ok();
    } catch (error) {
      this.#unsaved.set(key, text);
      return err(this.#refused(key, error));
    }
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
